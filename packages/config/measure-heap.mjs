// Checks the readers' estimates of memory. It reads ever larger files of each dense shape with a small heap, and prints
// the size at which the answer becomes a `limit` error. It fails if the heap runs out first. Build first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { free, option, Options } from '../../dist/index.js';
import { configFile, responseFiles } from '../../dist/config.js';

const HEAP = '--max-old-space-size=96';

/** The extension, the text before the items, an item in which `N` is its number, and the text after them. */
const SHAPES = [
  ['yaml', 'files: [', '1,', ']'],
  ['yaml', 'files: [', '[[1]],', ']'],
  ['yaml', 'files:\n', '- fN\n', ''],
  ['yaml', 'labels:\n', ' kN: v\n', ''],
  ['toml', 'files = [', '[[1]],', ']'],
  ['toml', 'files = [', 'N,', ']'],
  ['toml', '[labels]\n', 'kN=N\n', ''],
  ['json', '{"files": [', '[[1]],', ']}'],
  ['json', '{"files": [', 'N,', ']}'],
  ['json', '{"labels": {', '"kN":N,', '}}'],
  ['args', '', 'fN\n', ''],
];

/** Reads each size in turn. A process that runs out of memory is aborted, so each shape has its own. */
function grow([extension, head, item, tail], folder) {
  const fields = { config: option(), files: free({ multi: true }), labels: option({ default: new Map() }) };
  const App = Options.define(fields, { use: [configFile({ option: 'config' }), responseFiles()] });
  const file = join(folder, `dense.${extension}`);
  for (let count = 20_000; ; count = Math.ceil(count * 1.25)) {
    const batch = (start) => Array.from({ length: 1000 }, (_, n) => item.replaceAll('N', start * 1000 + n)).join('');
    writeFileSync(file, head + Array.from({ length: count / 1000 }, (_, start) => batch(start)).join('') + tail);
    const { error } = App.tryParse([(extension === 'args' ? '@' : '--config=') + file]);
    if (error?.code === 'limit') return `limit at ${count} items`;
  }
}

if (process.argv[2]) console.log(grow(SHAPES[process.argv[2]], process.argv[3]));
else {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
  for (const [place, [extension, , item]] of SHAPES.entries()) {
    const { status, stdout } = spawnSync(process.execPath, [HEAP, process.argv[1], String(place), folder]);
    console.log(`${extension} ${JSON.stringify(item)}: ${status === 0 ? String(stdout).trim() : 'OUT OF MEMORY'}`);
    if (status !== 0) process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}
