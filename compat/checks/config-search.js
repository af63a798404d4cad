// Config files under the runtimes' permissions, and in programs that are one executable.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { BUN, DENO, folderWith, NEWEST_NODE, NODE, spawn, succeed } from '../project.js';

const TOOL = `import { Options, free, option } from 'argclass';
  import { configFile } from 'argclass/config';
  import { mcp } from 'argclass/mcp';
  const use = [configFile({ app: 'tool', code: true }), mcp()];
  const Tool = Options.define({ port: option(), file: free() }, { name: 'tool', version: '1', effect: 'read', use });
  Tool.prototype.run = function () { console.log(this.port); };
  Tool.main();`;
const home = folderWith({
  'tool.mjs': TOOL,
  'sea.json': { main: 'bundle.cjs', output: 'by-node', disableExperimentalSEAWarning: true },
});
const SCRIPT = join(home, 'tool.mjs');
const bundle = { bundle: true, platform: 'node', logLevel: 'error', external: ['@modelcontextprotocol/*'] };
buildSync({ ...bundle, entryPoints: [SCRIPT], outfile: join(home, 'bundle.cjs') });
buildSync({ ...bundle, entryPoints: [SCRIPT], outfile: join(home, 'bundle.mjs'), format: 'esm' });

const workFolder = (files) => folderWith({ '.git': '', ...files });
const read = (port) => ({ status: 0, stdout: `${port}\n`, stderr: '' });

/** Runs a command beside a YAML file and a package `yaml` that must not be run, and returns its complaint. */
function besideOwnPeer(command, options) {
  const cwd = workFolder({
    '.toolrc.yaml': 'port: 1',
    // This is what Node calls a piped script.
    '[eval1]': '',
    'node_modules/yaml/package.json': { name: 'yaml', main: 'index.js' },
    'node_modules/yaml/index.js': 'console.log("it was run")',
  });
  const { status, stdout, stderr } = spawn(command(cwd), cwd, options);
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /reading YAML needs the package yaml\n/);
  return stderr;
}

test("Bun's executable loads no peer from the working folder", (context) => {
  const tool = join(home, 'by-bun');
  succeed([BUN, 'build', '--compile', '--external=@modelcontextprotocol/*', `--outfile=${tool}`, SCRIPT], home);
  context.after(() => rmSync(tool));
  assert.match(
    besideOwnPeer(() => [tool]),
    /this executable was built without it/,
  );
  assert.deepEqual(spawn([tool], workFolder({ 'tool.config.ts': 'export default { port: 1 }' })), read(1));
});

test('nor does a script that is piped, or one that is evaluated with a path after it', () => {
  besideOwnPeer(() => [NODE, '--input-type=module'], { input: readFileSync(join(home, 'bundle.mjs')) });
  const code = `import(${JSON.stringify(SCRIPT)})`;
  besideOwnPeer((cwd) => [NODE, '-e', code, join(cwd, '.toolrc.yaml')]);
});

test("Node's executable says in a line what it cannot load", (context) => {
  succeed([NEWEST_NODE, '--build-sea=sea.json'], home);
  const tool = join(home, 'by-node');
  context.after(() => rmSync(tool));
  assert.deepEqual(spawn([tool], workFolder({ 'tool.json': { port: 1 } })), read(1));
  assert.match(
    besideOwnPeer(() => [tool]),
    /this executable was built without it/,
  );
  const { stderr } = spawn([tool], workFolder({ 'tool.config.mjs': 'export default {}' }));
  assert.match(stderr, /^tool: .*tool.config.mjs: a single executable cannot run a config file/);
  assert.match(spawn([tool, '--mcp'], home).stderr, /^tool: .*@modelcontextprotocol\/server.*\n$/);
});

test('folders that a runtime closes are passed over', () => {
  const cwd = folderWith({});
  const env = { HOME: home, XDG_CONFIG_HOME: '' };
  const script = join(home, 'bundle.mjs');
  const node = [NEWEST_NODE, '--permission', `--allow-fs-read=${script}`, `--allow-fs-read=${cwd}`, script];
  const deno = [DENO, 'run', '--no-prompt', '--allow-env', '--allow-read=.', script];
  for (const command of [node, deno]) assert.deepEqual(spawn(command, cwd, { env }), read(undefined));
});

test("Deno reads a parent's file without --allow-sys", () => {
  const cwd = join(workFolder({ 'tool.json': { port: 1 }, 'below/.keep': '' }), 'below');
  const deno = [DENO, 'run', '--no-prompt', '--allow-env', '--allow-read', join(home, 'bundle.mjs')];
  assert.deepEqual(spawn(deno, cwd), read(1));
});

test('.mts and .cts files are run, and a .ts file that is taken for CommonJS is told of .mts', () => {
  const run = (name, exporting) =>
    spawn(
      [NEWEST_NODE, SCRIPT],
      workFolder({ 'package.json': { type: 'commonjs' }, [name]: `const port: number = 1; ${exporting} { port };` }),
    );
  assert.deepEqual(run('tool.config.mts', 'export default'), read(1));
  assert.deepEqual(run('tool.config.cts', 'module.exports ='), read(1));
  assert.match(run('tool.config.ts', 'export default').stderr, /^hint: .*end its name in \.mts$/m);
});
