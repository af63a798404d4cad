// Gives the same random command lines to a port and to the real tool.
import { spawnSync } from 'node:child_process';
import { tryParse } from 'argclass';

/** What a real tool did with a line. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Subject<Instance extends object> {
  readonly port: new () => Instance;
  plainForm(instance: Instance): string[];
  run(words: readonly string[]): Outcome;
  isRefusal(outcome: Outcome): boolean;
  /** The output, less what varies from one run to the next. */
  steady(stdout: string): string;
}

/** Runs a real tool in a folder, with no input and none of this machine's settings. */
export function runIn(folder: string, program: string, words: readonly string[]): Outcome {
  const env = { PATH: process.env.PATH, HOME: folder, TERM: 'xterm', LC_ALL: 'C' };
  const result = spawnSync(program, words, { cwd: folder, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  if (result.error) throw result.error;
  return result;
}

/** How a port and its tool differ on a line, if they do, and what the tool printed if it took the line. */
export function compare<Instance extends object>(subject: Subject<Instance>, words: readonly string[]) {
  const real = subject.run(words);
  const parsed = tryParse(subject.port, words, { env: {} });
  if (subject.isRefusal(real)) return { difference: parsed.ok ? 'only the port accepts it' : undefined };
  const output = subject.steady(real.stdout);
  if (!parsed.ok) return { output, difference: 'only the tool accepts it' };
  const plain = subject.plainForm(parsed.value);
  const again = subject.run(plain);
  const isSame = !subject.isRefusal(again) && again.status === real.status && subject.steady(again.stdout) === output;
  return { output, difference: isSame ? undefined : `it is not ${plain.join(' ')}` };
}

/** Compares many lines. The counts show whether they put the port to any test. */
export function compareAll<Instance extends object>(subject: Subject<Instance>, lines: readonly string[][]) {
  // Many lines have the same plain form, and running the tool is what takes the time.
  const outcomes = new Map<string, Outcome>();
  const run = (words: readonly string[]) => {
    const key = words.join('\0');
    if (!outcomes.has(key)) outcomes.set(key, subject.run(words));
    return outcomes.get(key)!;
  };
  const results = lines.map((words) => ({ words, ...compare({ ...subject, run }, words) }));
  return {
    differences: results.flatMap(({ words, difference }) => (difference ? `${words.join(' ')}: ${difference}` : [])),
    refused: results.filter(({ output }) => output === undefined).length,
    distinctOutputs: new Set(results.map(({ output }) => output)).size,
  };
}

/** The options that a tool's help lists, and that its port calls unknown. */
export function unknownTo(port: new () => object, help: string): string[] {
  const rows = help.match(/^ {2,8}(-[^-](, |$| ))?(--[\w-]+)?/gm) ?? [];
  const names = rows.flatMap((row) => row.match(/-[^\s,]+/g) ?? []);
  expect(names.length).toBeGreaterThan(10);
  return names.filter((name) => {
    const result = tryParse(port, [name], { env: {} });
    return !result.ok && result.error.code === 'unknown-option';
  });
}
