// Under Node, parts of argclass are read on demand. No other runtime, bundler or test runner may need a setting for that.
import assert from 'node:assert/strict';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { BUN, DENO, folderWith, installed, NEWEST_NODE, NODE, NODES, spawn, succeed } from '../project.js';

const ROOT = join(import.meta.dirname, '../..');
const FIXTURES = join(ROOT, 'tests/fixtures/parts');
const ALL_RAN = '19 ran\n';

// The peers are found from argclass's own place, or from that of a bundle.
const folder = folderWith({});
cpSync(FIXTURES, folder, { recursive: true });
mkdirSync(join(folder, 'node_modules'));
cpSync(join(folder, '../node_modules/argclass'), join(folder, 'node_modules/argclass'), { recursive: true });
for (const peer of ['smol-toml', 'yaml']) {
  cpSync(realpathSync(join(ROOT, 'node_modules', peer)), join(folder, 'node_modules', peer), { recursive: true });
}

// A bundle runs where there is no argclass to fall back on.
const elsewhere = mkdtempSync(join(tmpdir(), 'argclass-bundles-'));
after(() => rmSync(elsewhere, { recursive: true }));
mkdirSync(join(elsewhere, 'node_modules'));
for (const peer of ['smol-toml', 'yaml'])
  symlinkSync(join(folder, 'node_modules', peer), join(elsewhere, 'node_modules', peer));

const RUNTIMES = {
  Node: [NODE],
  'the newest Node': [NEWEST_NODE],
  'a Node that cannot require an ES module': [NODE, '--no-experimental-require-module'],
  'Node with frozen built-ins': [NODE, '--frozen-intrinsics', '--disallow-code-generation-from-strings'],
  tsx: [NODE, installed('tsx/dist/cli.mjs')],
  'tsx on the newest Node': [NEWEST_NODE, installed('tsx/dist/cli.mjs')],
  Bun: [BUN],
  Deno: [DENO, 'run', '--allow-read', '--allow-env'],
};
for (const [name, runtime] of Object.entries(RUNTIMES)) {
  test(`every part runs under ${name}`, () => assert.equal(succeed([...runtime, 'main.mjs'], folder), ALL_RAN));
}

const esbuild = (options) => (outfile) =>
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.mjs'],
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
    ...options,
  });
const BUNDLERS = {
  esbuild: esbuild({}),
  'esbuild with conditions of its own': esbuild({ conditions: ['production'] }),
  'esbuild, from the CommonJS build': (outfile) => {
    const alias = Object.fromEntries(
      ['index', 'config', 'completions'].map((name) => [
        `argclass/${name}`.replace('/index', ''),
        `./node_modules/argclass/dist/${name}.cjs`,
      ]),
    );
    esbuild({ alias, banner: { js: 'const __filename = import.meta.filename;' } })(outfile);
  },
  Bun: (outfile) => succeed([BUN, 'build', '--target=node', `--outfile=${outfile}`, 'main.mjs'], folder),
  async Vite(outfile) {
    const { output } = await build({
      root: folder,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr: 'main.mjs', write: false },
    });
    writeFileSync(outfile, output[0].code);
  },
};
for (const [place, [name, bundle]] of Object.entries(BUNDLERS).entries()) {
  test(`every part is in a bundle made by ${name}`, async () => {
    const outfile = join(elsewhere, `${place}.mjs`);
    await bundle(outfile);
    assert.equal(succeed([NODE, outfile], folder), ALL_RAN);
  });
}

// After a reset, a part that imported the rest of argclass would get a second copy of it.
const CASES = `beforeEach(() => jest.resetModules());
  test.each(Object.keys(RUNS).filter((name) => name !== 'code'))('%s', async (name) => expect(await RUNS[name]()).toBe(EXPECTED[name]));`;
writeFileSync(join(folder, 'package.json'), '{ "jest": { "transform": {}, "testMatch": ["**/*.spec.?js"] } }');
writeFileSync(
  join(folder, 'esm.spec.mjs'),
  `import { EXPECTED, RUNS } from './runs.mjs'; const { jest } = import.meta; ${CASES}`,
);
const runs = buildSync({
  stdin: { contents: readFileSync(join(folder, 'runs.mjs'), 'utf8') },
  format: 'cjs',
  write: false,
});
writeFileSync(join(folder, 'runs.cjs'), runs.outputFiles[0].text);
writeFileSync(join(folder, 'cjs.spec.cjs'), `const { EXPECTED, RUNS } = require('./runs.cjs'); ${CASES}`);

for (const file of ['esm.spec.mjs', 'cjs.spec.cjs']) {
  test(`every part runs under Jest, in ${file}`, () => {
    for (const node of NODES) {
      const jest = [node, '--experimental-vm-modules', join(ROOT, 'node_modules/jest/bin/jest.js'), '--no-cache', file];
      assert.match(spawn(jest, folder).stderr, /^Tests: +18 passed, 18 total$/m);
    }
  });
}
