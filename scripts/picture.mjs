// Draws docs/terminal.svg from the real output of the grep example. With --check, fails if the file is out of date.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { tsc } from './run.mjs';

const FILE = 'docs/terminal.svg';
const [CELL, LINE, MARGIN] = [8.4, 19, 16];
const STYLES = {
  '1;4': 'font-weight="bold" text-decoration="underline"',
  '1;36': 'font-weight="bold" fill="#56d4dd"',
  2: 'fill="#8b949e"',
  '1;31': 'font-weight="bold" fill="#ff7b72"',
};

tsc(['--project', 'examples', '--incremental']);
const lines = [['--help'], ['--max-cuont=3', 'needle', 'notes.txt']].flatMap((words) => {
  const env = { FORCE_COLOR: '1' };
  const { stdout, stderr } = spawnSync(process.execPath, ['examples/dist/grep/main.js', ...words], {
    env,
    encoding: 'utf8',
  });
  return `$ grep ${words.join(' ')}\n${stdout}${stderr}`.split('\n');
});
lines.pop();

/** Each run of text is placed at its column, so that the caret lines up whatever the font. */
function draw(line, row) {
  let column = 0;
  return line.split('\x1b[').flatMap((part, index) => {
    const [, code, text] = index ? /^([\d;]*)m(.*)/.exec(part) : ['', '0', part];
    if (code !== '0' && !STYLES[code]) throw new Error(`no style for the colour code ${code}`);
    const start = column;
    column += text.length;
    return [...text.matchAll(/\S+( \S+)*/g)].map(({ 0: run, index: offset }) => {
      const place = `x="${(MARGIN + (start + offset) * CELL).toFixed(1)}" y="${MARGIN + (row + 0.75) * LINE}" textLength="${(run.length * CELL).toFixed(1)}"`;
      return `<text ${[place, STYLES[code]].join(' ').trim()}>${run.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
    });
  });
}

const [width, height] = [80 * CELL + 2 * MARGIN, lines.length * LINE + 2 * MARGIN];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
  `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
  '<g font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14" fill="#e6edf3">',
  ...lines.flatMap(draw),
  '</g>',
  '</svg>\n',
].join('\n');

if (!process.argv.includes('--check')) writeFileSync(FILE, svg);
else if (readFileSync(FILE, 'utf8') !== svg) throw new Error(`${FILE} is out of date: npm run picture`);
