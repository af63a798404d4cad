import { deepest, type Parse } from '@argclass/parser';
import { ensure, programSettings, type Class } from '@argclass/schema';
import { explained, parseWaiting } from '../parse.js';
import { processWords, type Host } from '../process/host.js';
import { styleFor } from '../process/style.js';
import { eventualText } from '../requested-text.js';
import { contextFor, type Runnable } from './context.js';
import { systemCode } from './exit-codes.js';
import type { Interruption, Lifetime } from './lifetime.js';
import { exitCodeFor, reportOf } from './report.js';
import { warningsOf } from './warnings.js';
import { runHooksOf, runInside, wrappersOf } from './wrappers.js';

/** How a program ended. */
export interface Outcome {
  /** It is `undefined` if the command gave none. */
  readonly exitCode: number | undefined;
  /** What the process is to end by, in place of that code. */
  readonly endedBy: Interruption | undefined;
}

/** One run of a program. */
interface Run {
  readonly host: Host;
  readonly target: Class;
  readonly argv: readonly string[];
  readonly lifetime: Lifetime;
  parse?: Parse;
  /** Whether `run` itself returned a number, which stands even after an interruption. */
  gaveCode?: boolean;
}

/** Parses and runs a program in a host. It reports every failure, and never rejects. */
export async function runIn(
  host: Host,
  target: Class,
  argv = processWords() as readonly string[],
  lifetime: Lifetime,
): Promise<Outcome> {
  const run: Run = { host, target, argv, lifetime };
  let exitCode: number | undefined;
  try {
    run.parse = await lifetime.start(() => parseWaiting(target, argv, host.env, host), true);
    const result = await carryOut(run, run.parse);
    exitCode = typeof result === 'number' ? systemCode(result) : undefined;
  } catch (error) {
    await windDown(lifetime);
    if (lifetime.interruptFor(error)) run.gaveCode = false;
    else exitCode = await report(run, error);
  }
  await windDown(lifetime);
  lifetime.stage = 'over';
  return { exitCode, endedBy: run.gaveCode ? undefined : lifetime.interruption?.cause };
}

/** From here on a closed pipe cuts nothing short, while a signal still decides how the process ends. */
function windDown(lifetime: Lifetime): Promise<void> {
  lifetime.stage = 'tearing-down';
  return lifetime.flushSignals();
}

/** Prints the text that was asked for, or else runs the command. */
async function carryOut(run: Run, parse: Parse): Promise<number | void> {
  const { host, target, lifetime } = run;
  const { request } = parse;
  const { instance, schema } = deepest(parse);
  const command = (request ?? instance) as Partial<Runnable>;
  if (typeof command.run !== 'function') {
    ensure(request ?? schema.commands, schema.where, 'add a run(context) method, or use parseOrExit in place of main');
    const text = await lifetime.start(() => eventualText(parse, styleFor(host.stdout, host.env)), true);
    host.stdout.write(text + '\n');
    return 0;
  }

  const context = contextFor(host, parse, lifetime);
  lifetime.stage = 'running';
  lifetime.hasRun = true;
  if (!request) {
    for (const warning of warningsOf(parse)) host.stderr.write(warning + '\n');
    for (const hook of runHooksOf(parse)) await lifetime.start(() => hook.beforeRun?.(parse, context), true);
  }
  const wrappers = request ? [] : wrappersOf(parse, context);
  if (wrappers.length) lifetime.catchSignals();
  const callRun = async (): Promise<number | void> => {
    try {
      await lifetime.flushSignals();
      const result = await lifetime.start(() => command.run?.(context), true);
      run.gaveCode = typeof result === 'number';
      return result;
    } catch (error) {
      lifetime.interruptFor(error);
      // A wrapper may catch this, so it gets what would have been reported.
      throw explained(error, parse);
    } finally {
      lifetime.stage = 'tearing-down';
    }
  };
  return runInside(wrappers, callRun, lifetime, (error) => exitCodeFor(error, target));
}

/** Lets `onError` report a failure, or else does so itself. It gives the exit code. */
async function report({ host, target, argv, lifetime, parse }: Run, thrown: unknown): Promise<number> {
  const { stdout, stderr, env } = host;
  const error = parse ? explained(thrown, parse) : thrown;
  const print = (each: unknown): unknown => stderr.write(reportOf(each, target, styleFor(stderr, env)) + '\n');
  const { onError } = programSettings(target);
  try {
    const code = onError && (await lifetime.waitFor(() => onError(error, { argv, stdout, stderr, env }), false));
    if (typeof code === 'number') return systemCode(code);
    print(error);
  } catch (second) {
    print(error);
    if (second !== error) print(second);
  }
  return exitCodeFor(error, target);
}
