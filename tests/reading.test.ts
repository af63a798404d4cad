// Which of argclass's files a run reads under Node. Unlike times, bytes are the same on every run.
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { insideFolder, outsideFolder, ROOT, spawn, succeed, writeFiles } from './support/shell.js';

const folder = insideFolder('reading');
const PARTS = join(ROOT, 'tests/fixtures/parts');
let runs = 0;

/** The files of the build that a successful run of Node has read, as its coverage report lists them. */
function filesRead(words: string[], cwd = folder) {
  const reports = join(folder, `coverage-${runs++}`);
  succeed(process.execPath, words, { cwd, env: { NODE_V8_COVERAGE: reports } });
  return readdirSync(reports)
    .flatMap((report) => JSON.parse(readFileSync(join(reports, report), 'utf8')).result)
    .flatMap(({ url }) => (url.startsWith('file:') ? fileURLToPath(url) : []))
    .filter((file) => file.startsWith(join(ROOT, 'dist')));
}

const partsIn = (files: string[]) =>
  files.filter((file) => file.includes('on-demand')).map((file) => basename(file, '.cjs'));

describe("the benchmark's programs", () => {
  const WORDS = JSON.stringify('-v --force --out dist -j 4 -I a -I b --mode=fast one.txt'.split(' '));

  test.each([
    ['the small program', 100, 'contenders', `small().parse(${WORDS})`],
    ['the whole tool', 190, 'whole-tool', `run(${WORDS})`],
  ])('%s reads at most %d KB, and nothing on demand', (_, limit, name, call) => {
    const source = readFileSync(join(ROOT, 'bench', name, 'argclass.ts'), 'utf8');
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
    writeFiles(folder, { [`${name}.mjs`]: ts.transpileModule(source, { compilerOptions }).outputText + call });
    const files = filesRead([join(folder, `${name}.mjs`)], join(ROOT, 'bench/whole-tool'));
    expect(files).toContain(join(ROOT, 'dist/index.mjs'));
    expect(partsIn(files)).toEqual([]);
    expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(limit * 1000);
  });
});

describe('a run reads only the parts that it uses', () => {
  const READS = {
    plain: [],
    variable: [],
    main: ['main'],
    subcommand: ['commands'],
    switches: ['rarer-keys'],
    schema: ['schemas'],
    help: ['help'],
    error: ['errors'],
    toArgv: ['arguments'],
    // Tab passes over the mistakes of a line that is not finished.
    tab: ['errors', 'tab'],
    script: ['tab-scripts'],
    json: [],
    jsonc: ['jsonc'],
    toml: ['peers', 'toml'],
    yaml: ['peers', 'yaml'],
    code: ['config-code', 'peers'],
    slip: ['config-hints', 'errors'],
    dotenv: ['add-ons', 'env-file'],
    response: ['response-files'],
  };
  /** The build sorts the main entry's rarer functions into these, so a part may come to need any of them. */
  const SHARED = ['main', 'commands', 'printing', 'rarer-keys'];

  test.each<[string, string[]]>(Object.entries(READS))('%s: %j', (name, expected) => {
    const parts = partsIn(filesRead(['main.mjs', name], PARTS));
    const isOwn = (part: string) => !expected.length || expected.includes(part) || !SHARED.includes(part);
    expect(parts.filter(isOwn).sort()).toEqual(expected);
  });
});

test.each([
  ['import', 'module', (name: string) => `import '${name}';`],
  ['require', 'commonjs', (name: string) => `require('${name}');`],
])('to %s every entry reads no part', (_, type, load) => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((path) => path !== './package.json');
  const files = filesRead([
    `--input-type=${type}`,
    '--eval',
    entries.map((path) => load('argclass' + path.slice(1))).join(''),
  ]);
  expect(files).toHaveLength(entries.length);
  expect(partsIn(files)).toEqual([]);
});

test("Node's own build exports what the others do", () => {
  const code = `
    import { readdirSync } from 'node:fs';
    import { createRequire } from 'node:module';
    const keysOf = (module) => Object.keys(module).filter((key) => !key.startsWith('~')).sort();
    const lists = {};
    for (const file of readdirSync('dist').filter((name) => name.endsWith('.mjs') && name !== 'eslint.mjs')) {
      const required = createRequire(import.meta.url)('./dist/' + file.replace('.mjs', '.cjs'));
      lists[file] = [await import('./dist/' + file.replace('.mjs', '.js')), await import('./dist/' + file), required].map(keysOf);
    }
    console.log(JSON.stringify(lists));`;
  const lists = JSON.parse(succeed(process.execPath, ['--input-type=module', '--eval', code], { cwd: ROOT }));
  expect(lists['index.mjs'][0]).toContain('toArgv');
  for (const [bundled, ...others] of Object.values<string[][]>(lists)) expect(others).toEqual([bundled, bundled]);
});

describe('a command that has removed argclass, as one that updates itself does', () => {
  const project = outsideFolder();

  test.each([
    ["throw new CliError('it failed', { exitCode: 3 })", 3, /^tool: it failed\n$/],
    ["throw new Error('it crashed')", 1, /^Error: it crashed\n/],
    ['return 4', 4, /^$/],
  ])('can still %s', (ending, status, stderr) => {
    for (const name of ['dist', 'package.json']) {
      cpSync(join(ROOT, name), join(project, 'node_modules/argclass', name), { recursive: true });
    }
    const tool = `import { rmSync } from 'node:fs';
      import { CliError, Options } from 'argclass';
      await class extends Options { run() { rmSync('node_modules', { recursive: true }); ${ending}; } }.main();`;
    writeFiles(project, { 'tool.mjs': tool });
    expect(spawn(process.execPath, ['tool.mjs'], { cwd: project })).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });
});
