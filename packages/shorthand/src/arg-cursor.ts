import type { UsageError } from '@argclass/options';
import { processWords, scriptName } from '@argclass/options/internal';
import {
  here,
  missingValue,
  newCursor,
  nextToken,
  peek,
  takeValue,
  unexpectedValue,
  usageError,
  withState,
  type Cursor,
  type Token,
} from '@argclass/parser';
import { abandon, converterFor, DETACHED, ensure, isPromise, type Output, type WordType } from '@argclass/schema';
import { english, printable } from '@argclass/text';

/** What `ArgCursor.next` reads. A name has no dashes. */
export type Arg = { kind: 'short' | 'long'; name: string } | { kind: 'free'; text: string };

/** The parser's own cursor, for a loop written by hand. Its methods throw `UsageError`s with the same carets. */
export class ArgCursor {
  readonly #cursor: Cursor;
  #token: Token | undefined;

  /** Reads the process's words unless it is given others. */
  constructor(argv: readonly string[] = processWords()) {
    this.#cursor = newCursor([...argv]);
  }

  /** The next name or positional, or `undefined` at the end. It throws if the last name's `=value` was left unread. */
  next(): Arg | undefined {
    const cursor = this.#cursor;
    if (cursor.offset && cursor.assigned) this.#fail(unexpectedValue(cursor, english));
    const kind = (this.#token = nextToken(cursor));
    if (kind === 'free') return { kind, text: cursor.text };
    return kind && { kind, name: cursor.text.slice(kind === 'long' ? 2 : 1) };
  }

  /** The value of the last name: what is attached to it, else the next word unless that looks like an option. */
  value<Type extends WordType = StringConstructor>(type?: Type): NoInfer<Output<Type>> {
    const cursor = this.#cursor;
    ensure(this.#token, 'ArgCursor.value', 'call it after next() has given a name');
    return this.#convert(takeValue(cursor) ?? this.#fail(missingValue(cursor, peek(cursor, false), english)), type);
  }

  /** The value that is attached to the last name, as in `--color=always` or `-O2`, if there is one. */
  optionalValue<Type extends WordType = StringConstructor>(type?: Type): NoInfer<Output<Type>> | undefined {
    return this.#cursor.offset ? this.#convert(takeValue(this.#cursor)!, type) : undefined;
  }

  /** Takes all the words that are left, as they stand. */
  rest(): string[] {
    const cursor = this.#cursor;
    if (cursor.offset) this.#fail(unexpectedValue(cursor, english));
    const words = cursor.words.slice(cursor.index + 1);
    cursor.index = cursor.words.length - 1;
    this.#token = undefined;
    return words;
  }

  /** Throws the error for the name or positional that `next` gave last. */
  unexpected(): never {
    const cursor = this.#cursor;
    const token = this.#token;
    ensure(token, 'ArgCursor.unexpected', 'call it after next() has given a name or a positional');
    return this.#fail(
      token === 'free'
        ? usageError('unexpected-argument', english.errors.unexpectedArgument(printable(cursor.text)), here(cursor))
        : usageError('unknown-option', english.errors.unknownOption(printable(cursor.text)), here(cursor)),
    );
  }

  #convert<Value>(text: string, type: WordType = String): Value {
    const { index, valueStart, text: name } = this.#cursor;
    const converter = converterFor(type, 'ArgCursor.value');
    let value: unknown;
    try {
      value = converter.parse(text, { ...DETACHED, canWait: false });
    } catch (error) {
      const { message = String(error), hint, span } = Object(error) as Partial<UsageError>;
      const place = { start: valueStart + (span?.start ?? 0), end: valueStart + (span?.end ?? text.length) };
      this.#fail(
        usageError('invalid-value', english.errors.invalidValue(printable(text), name, printable(message, 300)), {
          hint,
          index,
          span: place,
        }),
      );
    }
    if (isPromise(value)) abandon(value);
    ensure(!isPromise(value), 'ArgCursor.value', 'the type is asynchronous; read a string and await the type yourself');
    return value as Value;
  }

  #fail(error: UsageError): never {
    const { index, span } = error;
    throw withState(error, {
      echo: { program: scriptName(), catalogue: english, words: this.#cursor.words, index, span },
    });
  }
}
