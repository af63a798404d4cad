import { deepest, scopeOf, UsageError, type Env, type Parse } from '@argclass/parser';
import { forbid, type Class } from '@argclass/schema';
import { CliError, failureCode } from './exit-codes.js';
import { askedText } from './help.js';
import { styleFor, writeNow, type Host, type Input, type Output } from './host.js';
import { explained, parse, parseWaiting, type ParseOptions } from './parse.js';
import { reportOf, warningsOf } from './report.js';

/** What a command's `run` is given. Use it in place of `process`, and `runCli` can test the command. */
export interface RunContext {
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Env;
  /** The nearest command above this one that is an instance of `target`. */
  parent<Instance extends object>(target: abstract new () => Instance): Instance;
}

/** A command that `main` can run. A number that it returns is the exit code. */
export interface Runnable {
  run(context: RunContext): number | void | PromiseLike<number | void>;
}

/** Parses and runs a program in a host. It resolves to the exit code, or `undefined` if the command gave none. */
export async function runIn(
  host: Host,
  target: Class,
  argv: readonly string[] | undefined,
): Promise<number | undefined> {
  const { env } = host;
  let state: Parse | undefined;
  try {
    state = await parseWaiting(target, argv, { env });
    const { instance, schema } = deepest(state);
    const runnable = typeof (instance as Partial<Runnable>).run === 'function';
    if (state.asked || (schema.commands && !runnable)) {
      host.stdout.write(askedText(state, styleFor(host.stdout, env)) + '\n');
      return 0;
    }
    forbid(!runnable, schema.where, 'add a run(context) method, or use parseOrExit in place of main');
    for (const warning of warningsOf(state)) host.stderr.write(warning + '\n');
    const code = await (instance as Runnable).run(contextFor(host, state));
    return typeof code !== 'number' ? undefined : code === 0 ? 0 : failureCode(code);
  } catch (error) {
    const [text, code] = reportOf(state ? explained(error, state) : error, target, styleFor(host.stderr, env));
    host.stderr.write(text + '\n');
    return code;
  }
}

/** Parses, or else prints what was asked for or what went wrong, and exits. */
export function parseOrExit<Instance extends object>(
  target: Class<Instance>,
  argv: readonly string[] | undefined,
  options: ParseOptions | undefined,
): Instance {
  const env = options?.env ?? process.env;
  let instance: Instance;
  try {
    instance = parse(target, argv, options);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CliError)) throw error;
    const [text, code] = reportOf(error, target, styleFor(process.stderr, env));
    writeNow('stderr', text);
    return process.exit(code);
  }
  const state = scopeOf(instance)!.parse;
  if (state.asked) {
    writeNow('stdout', askedText(state, styleFor(process.stdout, env)));
    process.exit(0);
  }
  for (const warning of warningsOf(state)) writeNow('stderr', warning);
  return instance;
}

function contextFor(host: Host, state: Parse): RunContext {
  return {
    // Opening standard input takes time, and most commands never read it.
    get stdin() {
      return host.stdin;
    },
    stdout: host.stdout,
    stderr: host.stderr,
    env: host.env,
    parent<Instance extends object>(target: abstract new () => Instance): Instance {
      const found = state.scopes.slice(0, -1).findLast((scope) => scope.instance instanceof target);
      forbid(!found, deepest(state).schema.where, `parent() was asked for ${target.name}, which is not above it`);
      return found!.instance as Instance;
    },
  };
}
