// Takes samples, each in a new process, and their medians.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const TIME_LIMIT = 10_000;

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** One run of a scenario of measure.mjs: `{ ms, bytes }`, or `{ failure }` where a parser cannot do it. */
export function sample({ name, file, isOurs }, scenario, { size, node = process.execPath, env } = {}) {
  const script = join(import.meta.dirname, 'measure.mjs');
  const words = [...(size ? ['--expose-gc'] : []), script, file, scenario, size ?? ''];
  const { stdout, stderr, status, error } = spawnSync(node, words, {
    cwd: join(import.meta.dirname, 'whole-tool'),
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: TIME_LIMIT,
  });
  if (error?.code === 'ETIMEDOUT') return { failure: `over ${TIME_LIMIT / 1000} s` };
  // Some parsers overflow the stack on a huge line, which is a result. Any other failure is a fault of the benchmark.
  if (size && /Maximum call stack|heap out of memory/.test(stderr)) return { failure: 'crashes' };
  if (status !== 0) throw new Error(`${name} failed on ${scenario}:\n${error ?? stderr}`);
  const figures = JSON.parse(stdout);
  if (figures.wrong && size && !isOurs) return { failure: 'fails' };
  if (figures.wrong) throw new Error(`${name} gave the wrong ${figures.wrong} on ${scenario}`);
  return figures.ms ? figures : { failure: 'none' };
}

/** The medians of `take(subject)`. Each round takes everyone once, starting from a different one, so drift is shared. */
export function medians(subjects, rounds, take) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    subjects.forEach((_, turn) => {
      const at = (turn + round) % subjects.length;
      if (!samples[at].at(-1)?.failure) samples[at].push(take(subjects[at]));
    });
  }
  const middle = (all, key) => median(all.map((each) => each[key]));
  return samples.map((all) =>
    all.at(-1).failure ? all.at(-1) : { ms: middle(all, 'ms'), bytes: middle(all, 'bytes') },
  );
}
