// For the types that are made of others.
import type { ValueContext, ValueTypeSpec } from 'argclass/extend';

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Parses a part of a text, so that a refusal points at that part of the argument. */
export function parsePart(type: ValueTypeSpec, text: string, { start, end }: Span, context: ValueContext): unknown {
  const rethrow = (error: unknown): never => {
    const { message = String(error), hint, span } = Object(error) as Partial<Error & { hint: string; span: Span }>;
    const within = { start: start + (span?.start ?? 0), end: span ? start + span.end : end };
    throw Object.assign(new Error(message, { cause: error }), { hint, span: within });
  };
  try {
    const value = type.parse(text.slice(start, end), context);
    if (!isPromise(value)) return value;
    const promise = Promise.resolve(value).catch(rethrow);
    // A later part may be refused first, and then nobody waits for this one.
    promise.catch(() => undefined);
    return promise;
  } catch (error) {
    return rethrow(error);
  }
}

/** The parts of a value, or a promise of them if one has an asynchronous type. */
export function together<Value>(parts: unknown[]): Value {
  return (parts.some(isPromise) ? Promise.all(parts) : parts) as Value;
}

/** A type's note, in a program's language. */
export function noteOf({ note }: ValueTypeSpec, catalogue: ValueContext['catalogue']): string | undefined {
  return typeof note === 'function' ? note(catalogue) : note;
}

function isPromise(value: unknown): boolean {
  return typeof value === 'object' && typeof (value as Promise<unknown> | null)?.then === 'function';
}
