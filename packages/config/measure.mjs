// Prints the CPU time and the peak memory of reading a long list of paths, in each format and at three sizes.
// Each reading has a process of its own. Build first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { free, option, Options } from '../../dist/index.js';
import { configFile, responseFiles } from '../../dist/config.js';

const FORMATS = {
  json: { head: '{"files": [\n', line: (path) => `  "${path}",\n`, tail: ']}' },
  toml: { head: 'files = [\n', line: (path) => `  "${path}",\n`, tail: ']' },
  yaml: { head: 'files:\n', line: (path) => `  - ${path}\n`, tail: '' },
  args: { head: '', line: (path) => `${path}\n`, tail: '' },
};

function textOf({ head, line, tail }, size) {
  const lineAt = (index) => line(`src/file-${String(index).padStart(7, '0')}.ts`);
  const length = Math.floor((size - head.length - tail.length) / lineAt(0).length);
  return head + Array.from({ length }, (_, index) => lineAt(index)).join('') + tail;
}

function measure(word) {
  const use = [configFile({ option: 'config' }), responseFiles()];
  const App = Options.define({ config: option(), files: free({ multi: true }) }, { use });
  const before = process.cpuUsage();
  const { files } = App.parse([word]);
  const { user, system } = process.cpuUsage(before);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  return `${files.length} paths, ${((user + system) / 1e6).toFixed(2)} s, ${peak} MiB`;
}

if (process.argv[2]) console.log(measure(process.argv[2]));
else {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
  try {
    for (const [extension, format] of Object.entries(FORMATS)) {
      for (const size of [1, 4, 16]) {
        const file = join(folder, `list.${extension}`);
        writeFileSync(file, textOf(format, size * 2 ** 20));
        const word = (extension === 'args' ? '@' : '--config=') + file;
        process.stdout.write(`${extension}, ${size} MiB: ${execFileSync(process.execPath, [process.argv[1], word])}`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
