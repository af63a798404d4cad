import type { ValueType } from 'argclass';
import { defineValueType, readTextFile, refuse, type ValueContext } from 'argclass/extend';
import { checkOptions, ensure } from './checks.js';
import { hintFor, locate } from './path.js';
import { wordingIn } from './wording.js';

const STDIN_DESCRIPTOR = 0;

/** The streams whose standard input has been read. A second reader would get an empty text and never know. */
const drained = new WeakSet<object>();

/**
 * The text of the named file, or of standard input for `-`, less one final line end. With `secret`, it keeps a token
 * off the command line.
 *
 * @example
 * option({ long: 'token-file', type: fileText(), secret: true });
 */
export function fileText(...none: []): ValueType<string> {
  checkOptions('fileText', none.at(0));
  /** The last text of each file, which is the way back to an argument for `toArgv`. */
  const texts = new Map<string, string>();
  return defineValueType({
    name: 'fileText',
    placeholder: (catalogue) => wordingIn(catalogue).filePlaceholder,
    note: (catalogue) => wordingIn(catalogue).orStdin(wordingIn(catalogue).file),
    complete: 'file',
    dependsOnMachine: true,
    parse(name, context) {
      ensure(globalThis.process?.getBuiltinModule, 'fileText', 'there is no file system here');
      if (name === '-') return readStdin(context);
      const file = locate(name, context);
      const text = withoutLastEnd(readTextFile(file, { catalogue: context.catalogue }, optionsFor(name, context)));
      texts.set(file, text);
      return text;
    },
    format: (text) => [...texts].findLast(([, each]) => each === text)?.[0] ?? text,
  });
}

function readStdin(context: ValueContext): string | Promise<string> {
  const { catalogue, canWait, streams } = context;
  const wording = wordingIn(catalogue);
  // Reading `process.stdin` would start the stream, which a synchronous parse has no use for.
  if (!('stdin' in streams)) refuse(wording.noStdin, { quotesNothing: true });
  if (drained.has(streams)) refuse(wording.stdinTaken, { quotesNothing: true });
  drained.add(streams);
  const options = optionsFor('-', context);
  const stdin = canWait ? streams.stdin : undefined;
  if (stdin) return readTextFile(stdin, { catalogue }, options).then(withoutLastEnd);
  return withoutLastEnd(readTextFile(STDIN_DESCRIPTOR, { catalogue }, options));
}

function optionsFor(
  name: string,
  context: ValueContext,
): Omit<Parameters<typeof readTextFile>[2] & object, 'ifPresent'> {
  return {
    keepLineEnds: true,
    onFault({ kind, reason, line, hint }) {
      refuse(line ? wordingIn(context.catalogue).onLine(line, reason) : reason, {
        hint: kind === 'missing' ? hintFor(name, context) : hint,
        quotesNothing: true,
      });
    },
  };
}

function withoutLastEnd(text: string): string {
  if (text.endsWith('\r\n')) return text.slice(0, -2);
  return text.endsWith('\n') || text.endsWith('\r') ? text.slice(0, -1) : text;
}
