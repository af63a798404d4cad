import { forbid, isPromise, type Converter, type ValueType } from '@argclass/schema';

/** Wraps a converter as the opaque type that users pass to `type`. */
export function valueType<Value>(converter: Converter<Value>): ValueType<Value> {
  return { '~valueType': converter };
}

/** Parses `text[start..end]`, so that a refusal points at that part of the word. */
export function parsePart(converter: Converter, text: string, start: number, end: number): unknown {
  const rethrow = (error: unknown): never => {
    const { message = String(error), hint, span } = Object(error) as Partial<Error & { hint: string; span: Span }>;
    const within = { start: start + (span?.start ?? 0), end: span ? start + span.end : end };
    throw Object.assign(new Error(message, { cause: error }), { hint, span: within });
  };
  try {
    const value = converter.parse(text.slice(start, end));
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

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Throws unless a value type was called with an object of these keys, or nothing. Plain JavaScript has no other check. */
export function checkOptions(name: string, options: unknown, ...keys: string[]): void {
  const mend = keys.length ? `call it as ${name}() or ${name}({ ${keys.join(', ')} })` : `call it as ${name}()`;
  forbid(
    options !== undefined && (typeof options !== 'object' || Object.keys(options!).some((key) => !keys.includes(key))),
    name,
    mend,
  );
}
