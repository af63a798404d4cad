// Measures argclass and the other parsers side by side: npm run bench -- [PART]...
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { bundleSize, prepare } from './prepare.mjs';

const TIME_LIMIT = 10_000;
const contenders = prepare();
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function measure(name, [scenario, size]) {
  const words = [...(size ? ['--expose-gc'] : []), 'bench/measure.mjs', `./dist/${name}.js`, scenario, size ?? ''];
  const { stdout, stderr, status, error } = spawnSync(process.execPath, words, {
    encoding: 'utf8',
    timeout: TIME_LIMIT,
  });
  if (error?.code === 'ETIMEDOUT') return { failure: `over ${TIME_LIMIT / 1000} s` };
  // Some parsers overflow the stack on a huge line, which is a result. Any other failure is a fault of the benchmark.
  if (size && /Maximum call stack|heap out of memory/.test(stderr)) return { failure: 'crashes' };
  if (status !== 0) throw new Error(`${name} failed on ${scenario}:\n${stderr}`);
  const figures = JSON.parse(stdout);
  if (figures.wrong && size && !name.startsWith('argclass')) return { failure: 'fails' };
  if (figures.wrong) throw new Error(`${name} gave the wrong ${figures.wrong} on ${scenario}`);
  return figures.ms ? figures : { failure: 'none' };
}

/** The medians of some rounds. Each round runs everyone once, starting from a different one, so drift is shared. */
function medians(runs, rounds) {
  const samples = runs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    runs.forEach((_, turn) => {
      const at = (turn + round) % runs.length;
      if (!samples[at].at(-1)?.failure) samples[at].push(measure(...runs[at]));
    });
  }
  const middle = (all, key) => median(all.map((each) => each[key]));
  return samples.map((all) =>
    all.at(-1).failure ? all.at(-1) : { ms: middle(all, 'ms'), bytes: middle(all, 'bytes') },
  );
}

const compare = (scenario, rounds, scale = 1) => {
  const results = medians(
    contenders.map((name) => [name, scenario]),
    rounds,
  );
  return results.map(({ ms, failure }) => failure ?? ms * scale);
};
const COLUMNS = {
  cold: ['cold (ms)', () => compare(['cold'], 101)],
  warm: ['warm (µs)', () => compare(['warm'], 7, 1000)],
  help: ['help (ms)', () => compare(['help'], 21)],
  large: ['50 × 20 (ms)', () => compare(['large'], 21)],
  words: ['100,000 words (ms)', () => compare(['words', 100_000], 3)],
  million: ['1,000,000 words (ms)', () => compare(['words', 1_000_000], 3)],
  size: ['gzipped (KB)', () => contenders.map((name) => bundleSize(name) / 1000)],
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(COLUMNS), 'growth'];
const unknown = wanted.find((part) => part !== 'growth' && !Object.hasOwn(COLUMNS, part));
if (unknown) throw new Error(`no part is called ${unknown}; choose from ${Object.keys(COLUMNS).join(', ')}, growth`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
const parts = wanted.filter((part) => part !== 'growth');
const results = Object.fromEntries(
  parts.map((part) => {
    console.error(`Measuring ${part}...`);
    return [part, COLUMNS[part][1]()];
  }),
);

const figure = (value) => (typeof value === 'string' ? value : String(Number(value.toPrecision(3))));
const printTable = (heads, rows) =>
  console.log([heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n') + '\n');
const cell = (all, at) =>
  figure(all[at]) + (at && typeof all[at] === 'number' ? ` (${figure(all[at] / all[0])}×)` : '');
printTable(
  ['parser', ...parts.map((part) => COLUMNS[part][0])],
  contenders.map((name, at) => [name, ...parts.map((part) => cell(results[part], at))]),
);

const OURS = ['argclass', 'argclass-legacy'];
const of = (part, name) => results[part][contenders.indexOf(name)];
const targets = [];
const target = (title, most, figureFor) => {
  const cells = OURS.map(figureFor).map((value) => figure(value) + (value <= most ? '' : ', missed'));
  targets.push([title, most, ...cells]);
};
if (results.cold) {
  target('cold, times cac', 1.25, (name) => of('cold', name) / of('cold', 'cac'));
  for (const other of ['commander', 'commander-14']) {
    target(`cold, times ${other}`, 0.4, (name) => of('cold', name) / of('cold', other));
  }
}
if (results.warm) {
  const best = Math.min(of('warm', 'arg'), of('warm', 'mri'));
  target('warm, times the faster of arg and mri', 0.67, (name) => of('warm', name) / best);
}
if (results.size) target('the small program, in KB', 14, (name) => of('size', name));
for (const [scenario, size] of wanted.includes('growth')
  ? [
      ['words', 100_000],
      ['options', 2000],
    ]
  : []) {
  const pairs = OURS.map((name) =>
    medians(
      [size, size * 10].map((each) => [name, [scenario, each]]),
      15,
    ),
  );
  const title = `${(size * 10).toLocaleString('en')} ${scenario} against ${size.toLocaleString('en')}`;
  target(`${title}, time`, 12, (_, at) => pairs[at][1].ms / pairs[at][0].ms);
  target(`${title}, memory`, 12, (_, at) => pairs[at][1].bytes / pairs[at][0].bytes);
}
printTable(['measure', 'target', ...OURS], targets);
