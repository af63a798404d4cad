// Config files that are code, which only a real process can import.
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { insideFolder, spawn, writeFiles } from './support/shell.js';

const folder = insideFolder('config-code');
const body = `
  const any = { '~standard': { version: 1, vendor: 'any', validate: (value) => ({ value }) } };
  const fields = {
    port: option({ default: 0 }),
    since: option({ type: Date }),
    tags: option({ multi: true }),
    rules: option({ type: any }),
    token: option({ secret: !!process.env.SECRET }),
  };
  const App = Options.define(fields, { name: 'app', use: [configFile({ app: 'app', code: true }), completions()] });
  App.prototype.run = function () {
    console.log(this.port, this.since?.toJSON(), this.tags.join(), this.rules?.check(this.rules.limit));
  };
  if (process.env.SYNC) App.parseOrExit();
  else App.main();`;
writeFiles(folder, {
  'app.mjs': `import { Options, option } from 'argclass'; import { configFile } from 'argclass/config';
    import { completions } from 'argclass/completions'; ${body}`,
  'app.cjs': `const { Options, option } = require('argclass'), { configFile } = require('argclass/config');
    const { completions } = require('argclass/completions'); ${body}`,
});

function run(
  files: Record<string, string | Uint8Array>,
  { words = [] as string[], env = {}, script = 'app.mjs' } = {},
) {
  const cwd = mkdtempSync(join(folder, 'case #%-'));
  writeFiles(cwd, { '.git': '', 'package.json': '{}', ...files });
  const result = spawn(process.execPath, [join(folder, script), ...words], { cwd, env });
  return { ...result, stderr: result.stderr.replaceAll(cwd + '/', '') };
}

const TABLE = `{ port: 1, since: new Date(0), tags: new Set(['a', /b/]), token: undefined,
  rules: { limit: 2, check: (limit) => limit + 1 } }`;

test.each([
  ['app.mjs', 'app.config.mjs', `export default await Promise.resolve(${TABLE})`],
  ['app.mjs', '.apprc.js', `exports.__esModule = true; exports.default = ${TABLE}`],
  ['app.cjs', '.config/app.cjs', `module.exports = ${TABLE}`],
])('%s reads %s', (script, name, text) => {
  const stdout = '1 1970-01-01T00:00:00.000Z a,/b/ 3\n';
  expect(run({ [name]: text }, { script })).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([
  ['\nthrow new TypeError("no")', 'app.mjs:2: it failed to load: TypeError: no'],
  ['export const port = 1', 'app.mjs: expected a table of keys and values as the default export'],
  ['export default { port: () => 1 }', "app.mjs: 'port' must be a single value"],
  ['const a = {}; a.rules = a; export default a', 'app.mjs: nested deeper than the limit of 64 levels'],
  [Buffer.from('\ufeffexport default {}', 'utf16le'), 'app.mjs: not valid UTF-8 text'],
])('a file that cannot be used is a usage error (%#)', (text, message) => {
  const { status, stderr } = run({ 'app.mjs': text });
  expect([status, stderr.split('\n')[0]]).toEqual([2, `app: ${message}`]);
});

test('where there is a secret, an error does not quote the code', () => {
  const { stderr } = run({ 'app.mjs': 'export default { token: hunter2 }' }, { env: { SECRET: '1' } });
  expect(stderr).toMatch(/^app: app.mjs:1: it failed to load: ReferenceError\n/);
});

test.each(['app.config.ts', 'app.config.mts'])(
  '%s is read where Node can load TypeScript, and otherwise the error says what to do',
  (name) => {
    const result = run({ [name]: `const port: number = 1; export default { port }` });
    if ('typescript' in process.features && process.features.typescript) expect(result.stdout).toMatch(/^1 /);
    else expect(result.stderr).toContain(`${name}: this Node cannot load TypeScript`);
  },
);

test.each([
  ['app.config.cjs', '.mjs'],
  ['app.config.js', '.mjs'],
])('%s with `export` under CommonJS is told of %s', (name, extension) => {
  const { stderr } = run({ [name]: 'export default {}', 'package.json': '{ "type": "commonjs" }' });
  expect(stderr).toContain(`hint: it was loaded as CommonJS; end its name in ${extension}\n`);
});

describe('the program is not its own config file', () => {
  const program = readFileSync(join(folder, 'app.mjs'), 'utf8');
  const start = (files: Record<string, string>, ...words: string[]) => {
    const cwd = mkdtempSync(join(folder, 'own-'));
    writeFiles(cwd, { '.git': '', '.config/app.json': '{ "port": 7 }', ...files });
    return spawn(process.execPath, words, { cwd });
  };

  test.each([
    ['the running script', { 'app.mjs': "await import('../app.mjs')" }, 'app.mjs'],
    ['a script that is started without its extension', { 'app.js': "import('../app.mjs')" }, 'app'],
    ['the file that a launcher imports', { 'app.mjs': program, 'bin.mjs': "import './app.mjs'" }, 'bin.mjs'],
    ['its source', { 'app.ts': program }, '../app.mjs'],
  ])('%s is passed over', (_, files, script) => {
    expect(start(files, script)).toEqual({ status: 0, stdout: '7 undefined  undefined\n', stderr: '' });
  });
});

test('it is not run for help, on Tab, as a rival or in a synchronous parse', () => {
  const files = { 'app.cjs': 'process.exit(9)' };
  expect(run(files, { words: ['--help'] }).status).toBe(0);
  expect(run(files, { words: ['--argclass-complete=1'], env: { ARGCLASS_WORDS: '--po' } }).stdout).toContain('--port');
  expect(run({ ...files, 'app.json': '{}' })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('app.cjs is not'),
  });
  expect(run(files, { env: { SYNC: '1' } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('parseAsync'),
  });
});
