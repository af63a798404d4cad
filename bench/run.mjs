// Measures argclass and the other parsers side by side. `npm run bench -- --help` says how.
import { cpus, loadavg } from 'node:os';
import { resolve } from 'node:path';
import { flag, free, option, Options } from '../dist/index.js';
import { integer, path } from '../dist/values.js';
import { growth, PARTS } from './parts.mjs';
import { install } from './prepare.mjs';

// npm runs a script in the package's folder, but the reader's paths start from their own.
const ROOT = resolve(import.meta.dirname, '..');
process.chdir(process.env.INIT_CWD ?? '.');
const settings = Options.define(
  {
    parts: free({ choices: [...Object.keys(PARTS), 'growth'], multi: true, help: 'what to measure; all by default' }),
    tarball: option({ type: path({ kind: 'file' }), multi: true, help: 'a packed argclass to measure as well' }),
    quick: flag('run only the parts and the peers that the targets need, for a third of the rounds'),
    rounds: option({ type: integer({ min: 1 }), help: 'how many samples to take the median of' }),
  },
  { name: 'bench' },
).parseOrExit();
const tarballs = settings.tarball.map((file) => resolve(file));
process.chdir(ROOT);

const withTargets = Object.keys(PARTS).filter((name) => PARTS[name].target);
const byDefault = settings.quick ? withTargets : [...Object.keys(PARTS), 'growth'];
const wanted = settings.parts.length ? settings.parts : byDefault;
const roundsFor = (usual) => settings.rounds ?? (settings.quick ? Math.ceil(usual / 3) : usual);

const figure = (value) => (typeof value === 'string' ? value : String(Number(value.toPrecision(3))));
function printTable(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(figure).join(' | ')} |`);
  if (rows.length) console.log(lines.join('\n') + '\n');
}

/** Runs a part, and returns it with its figure for each program. */
function measurePart(name, ours) {
  console.error(`Measuring ${name}...`);
  const part = PARTS[name];
  const isNeeded = (program) => program.isOurs || part.target?.against.includes(program.name);
  const programs = part.programs(ours).filter((program) => !settings.quick || isNeeded(program));
  const figures = part.measure(programs, roundsFor(part.rounds));
  return { ...part, name, figures: new Map(programs.map((program, index) => [program.name, figures[index]])) };
}

/** One table of some parts, with each figure's ratio to the first row. */
function printFigures(results) {
  const cell = ({ figures }, name) => {
    const [value, first] = [figures.get(name) ?? '', figures.get('argclass')];
    const hasRatio = name !== 'argclass' && typeof value === 'number';
    return hasRatio ? `${figure(value)} (${figure(value / first)}×)` : value;
  };
  const names = [...new Set(results.flatMap(({ figures }) => [...figures.keys()]))];
  printTable(
    ['program', ...results.map(({ heading }) => heading)],
    names.map((name) => [name, ...results.map((result) => cell(result, name))]),
  );
}

function targetRow({ target: { title, against, limit, aim }, figures }, names) {
  const baseline = against.length ? Math.min(...against.map((name) => figures.get(name))) : 1;
  const cells = names
    .map((name) => figures.get(name) / baseline)
    .map((value) => figure(value) + (value <= limit ? '' : ', over the limit'));
  return [title, limit, aim, ...cells];
}

const ours = install(tarballs);
const names = ours.map(({ name }) => name);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}\n`);

const results = wanted.filter((name) => name !== 'growth').map((name) => measurePart(name, ours));
for (const parts of [['whole', 'cached'], ['cold', 'warm', 'help', 'large', 'words', 'million', 'size'], ['types']]) {
  printFigures(results.filter(({ name }) => parts.includes(name)));
}
if (wanted.includes('growth')) printTable(['growth', ...names], growth(ours, roundsFor(15)));
printTable(
  ['measure', 'limit', 'aim', ...names],
  results.filter(({ target }) => target).map((result) => targetRow(result, names)),
);
