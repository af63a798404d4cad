import { deepest, type Parse } from '@argclass/parser';
import { ensure, type Env, type InputStream, type OutputStream } from '@argclass/schema';
import type { Host } from '../process/host.js';
import type { Lifetime } from './lifetime.js';

/** What a command's `run` is given. Use it in place of `process`, and `runCli` can test the command. */
export interface RunContext {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Env;
  /** The nearest command above this one that is an instance of `target`. */
  parent<Instance extends object>(target: abstract new () => Instance): Instance;
}

/** A command that `main` can run. A number that it returns is the exit code. */
export interface Runnable {
  run(context: RunContext): number | void | PromiseLike<number | void>;
}

/** The global `AbortSignal` where its type is loaded, and otherwise the least that one can count on. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Type } }
  ? Type
  : { readonly aborted: boolean };

// Registered, so that the ESM and CJS copies read each other's contexts.
const TAKE_SIGNAL = Symbol.for('argclass.takeSignal');

/**
 * An `AbortSignal` that fires on SIGINT, SIGTERM and SIGHUP, and when standard output is closed or cannot be written.
 * Once a command has taken it, `main` waits for `run` to end.
 *
 * @example
 * async run(context: RunContext) { await fetch(this.url, { signal: signalOf(context) }); }
 */
export function signalOf(context: RunContext): Signal {
  // A context that a test has built by hand is never interrupted.
  return (context as { [TAKE_SIGNAL]?: () => Signal })[TAKE_SIGNAL]?.() ?? new AbortController().signal;
}

/** The context for the commands of a parse. */
export function contextFor(host: Host, parse: Parse, lifetime: Lifetime): RunContext {
  const context: RunContext = {
    // Opening standard input takes time, and most commands never read it.
    get stdin() {
      return host.stdin;
    },
    stdout: host.stdout,
    stderr: host.stderr,
    env: host.env,
    parent<Instance extends object>(target: abstract new () => Instance): Instance {
      const found = parse.scopes.slice(0, -1).findLast((scope) => scope.instance instanceof target);
      ensure(found, deepest(parse).schema.where, `parent() was asked for ${target.name}, which is not above it`);
      return found.instance as Instance;
    },
  };
  return Object.assign(context, { [TAKE_SIGNAL]: () => lifetime.takeSignal() });
}
