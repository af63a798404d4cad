// The built entry, installed outside the checkout: how it finds its peers, and how it fares in a bundle.
import { chmodSync, cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { outsideFolder, ROOT, spawn, writeFiles } from './support/shell.js';
import { describeWith } from './support/tools.js';

const folder = outsideFolder();
const body = (parsers = '{}') => `
  const use = [configFile({ option: 'config', parsers: ${parsers} }), responseFiles()];
  const App = Options.define({ config: option(), name: option() }, { name: 'app', use });
  if (process.env.GIVE_UP_ROOT && process.getuid() === 0) process.setuid(65534);
  console.log(App.parseOrExit().name);`;
const IMPORTS = `import { Options, option } from 'argclass'; import { configFile, responseFiles } from 'argclass/config';`;
const REQUIRES = `const { Options, option } = require('argclass'), { configFile, responseFiles } = require('argclass/config');`;
const PEERS = `import * as toml from 'smol-toml'; import * as yaml from 'yaml';`;

function install(project: string, peers: string[]) {
  const modules = join(folder, project, 'node_modules');
  mkdirSync(modules, { recursive: true });
  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), join(modules, 'argclass', name), { recursive: true });
  }
  for (const peer of peers) symlinkSync(realpathSync(join(ROOT, 'node_modules', peer)), join(modules, peer));
  writeFiles(join(folder, project), {
    'app.mjs': IMPORTS + body(),
    'app.cjs': REQUIRES + body(),
    'passing.mjs': IMPORTS + PEERS + body('{ toml, yaml }'),
  });
}

const run = (script: string, words: string[], options = {}) =>
  spawn(process.execPath, [join(folder, script), ...words], { cwd: folder, ...options });
const read = (script: string, file: string) => run(script, ['--config', file]);
const AS_WRITTEN = { status: 0, stdout: '1.10\n', stderr: '' };

function bundle(entry: string, outfile: string) {
  const format = outfile.endsWith('.cjs') ? 'cjs' : 'esm';
  // The CJS build of `yaml` asks for Node's modules, which an ES bundle must be given a way to do.
  const js = format === 'esm' && entry.includes('passing') ? `const require = process.getBuiltinModule;` : '';
  const options = { bundle: true, minify: true, platform: 'node', format, banner: { js } } as const;
  expect(buildSync({ ...options, absWorkingDir: folder, entryPoints: [entry], outfile }).warnings).toEqual([]);
  return outfile;
}

beforeAll(() => {
  install('bare', []);
  install('full', ['smol-toml', 'yaml']);
  writeFiles(folder, { 'a.json': '{"name": 1.10}', 'a.toml': 'name = 1.10', 'a.yaml': 'name: 1.10' });
});

describe.each(['app.mjs', 'app.cjs'])('%s', (script) => {
  test('reads JSON with nothing installed', () => expect(read(`bare/${script}`, 'a.json')).toEqual(AS_WRITTEN));

  test.each([
    ['a.toml', 'smol-toml'],
    ['a.yaml', 'yaml'],
  ])('reads %s with %s, or says to install it', (file, peer) => {
    expect(read(`full/${script}`, file)).toEqual(AS_WRITTEN);
    // The peers are in the working folder, which must not be searched.
    const missing = run(`bare/${script}`, ['--config', join(folder, file)], { cwd: join(folder, 'full') });
    expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining(`hint: run: npm install ${peer}\n`) });
  });
});

test('a peer is loaded only when its format is met', () => {
  const loaded = `const seen = Object.keys(require.cache).join(); console.log(/smol-toml/.test(seen), /.yaml.dist/.test(seen))`;
  writeFiles(folder, { 'full/loads.cjs': REQUIRES + body() + loaded });
  expect(read('full/loads.cjs', 'a.json').stdout).toBe('1.10\nfalse false\n');
  expect(read('full/loads.cjs', 'a.yaml').stdout).toBe('1.10\nfalse true\n');
});

describe.each(['mjs', 'cjs'])('a bundle as .%s', (extension) => {
  test.each(['app.mjs', 'app.cjs'])('of %s builds without the peers, and finds them if they are there', (entry) => {
    const alone = bundle(`bare/${entry}`, `out/${entry}.${extension}`);
    expect(read(alone, 'a.json')).toEqual(AS_WRITTEN);
    expect(read(alone, 'a.yaml').stderr).toContain('npm install yaml');
    expect(read(bundle(`bare/${entry}`, `full/out/${entry}.${extension}`), 'a.yaml')).toEqual(AS_WRITTEN);
    expect(readFileSync(join(folder, alone), 'utf8')).toMatch(/jsonc-parser[^]*Copyright \(c\) Microsoft/);
  });

  test('carries the parsers that are passed in', () => {
    const script = bundle('full/passing.mjs', `out/passing.${extension}`);
    for (const file of ['a.toml', 'a.yaml']) expect(read(script, file)).toEqual(AS_WRITTEN);
  });
});

describeWith(['bash', 'yes'], 'pipes and permissions', () => {
  const shell = (line: string) =>
    spawn('bash', ['-c', `app() { "$NODE" bare/app.mjs "$@"; }; ${line}`], {
      cwd: folder,
      env: { NODE: process.execPath },
    });

  test.each([`app --config <(sleep 0.2; cat a.json)`, `echo --config a.json | app @/dev/stdin`])('%s', (line) => {
    expect(shell(line)).toEqual(AS_WRITTEN);
  });

  test.each([`app --config <(yes)`, `app @<(yes)`, `app @/dev/zero`])('%s ends at the limit', (line) => {
    expect(shell(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('the limit of 16 MiB') });
  });

  test('a file that may not be read is an error', () => {
    writeFiles(folder, { 'private.json': '{}' });
    chmodSync(join(folder, 'private.json'), 0);
    // The report of an error is read from the package when it is needed.
    chmodSync(folder, 0o755);
    const { stderr } = run('bare/app.mjs', ['--config', 'private.json'], { env: { GIVE_UP_ROOT: '1' } });
    expect(stderr).toContain("app: cannot read config file 'private.json': permission denied\n");
  });
});

test.each([
  ['dense.yaml', `name: [${'1,'.repeat(200_000)}]`],
  ['dense.toml', `name = [${'[[1]],'.repeat(2_000_000)}]`],
  ['dense.json', `{"name": [${'[[1]],'.repeat(2_000_000)}]}`],
  ['dense.args', '--name=a\n'.repeat(1_500_000)],
])('%s is a limit error where the heap cannot hold it', (name, text) => {
  writeFiles(folder, { [name]: text });
  const env = { NODE_OPTIONS: '--max-old-space-size=96' };
  expect(run('full/app.mjs', [(name.endsWith('.args') ? '@' : '--config=') + name], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/too many values for the memory[^]*--max-old-space-size=\d+/),
  });
});

test('fileText() reads standard input in a synchronous parse', () => {
  const script = `import { fileText } from 'argclass/values'; process.stdin;
    console.log(Options.define({ name: option({ type: fileText() }) }).parseOrExit().name);`;
  writeFiles(folder, { 'bare/stdin.mjs': IMPORTS + script });
  expect(run('bare/stdin.mjs', ['--name', '-'], { input: '1.10\r\n' })).toEqual(AS_WRITTEN);
});

test('argclass schema prints the JSON Schema of the config file', () => {
  const script = `export default Options.define({ port: option() }, { use: [configFile({ app: 'app' })] });`;
  writeFiles(folder, { 'bare/class.mjs': IMPORTS + script });
  const { stdout } = run('bare/node_modules/argclass/dist/cli.js', ['schema', 'bare/class.mjs']);
  expect(JSON.parse(stdout).properties.port).toEqual({ type: 'string' });
});
