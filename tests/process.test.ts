// What only a real process shows: exit codes, pipes, terminals, and the two copies of the package.
import { join } from 'node:path';
import { insideFolder, spawn, writeFiles } from './support/shell.js';
import { describeWith } from './support/tools.js';

const folder = insideFolder('process');
const define = `
  import { CliError, flag, option, Options } from 'argclass';
  class App extends Options.define({
    big: flag({ exit: () => 'line\\n'.repeat(400_000) + 'end' }),
    old: flag({ deprecated: true }),
    lines: option({ default: 0, help: 'a word '.repeat(30) }),
    fail: flag(),
  }, { version: '1.0' }) {
    run({ stdout }) {
      for (let line = 0; line < this.lines; line++) stdout.write('line\\n');
      if (this.fail) throw new CliError('failed', { exitCode: 3 });
    }
  }`;
writeFiles(folder, {
  'exit.js': `${define}\nconsole.log(App.parseOrExit().lines);`,
  'main.js': `${define}\nawait App.main();`,
});
const shell = (line: string, env = {}) => spawn('bash', ['-o', 'pipefail', '-c', line], { cwd: folder, env });

describe.each(['exit', 'main'])('%s.js', (name) => {
  test('prints help and the version to stdout, with exit code 0', () => {
    expect(shell(`node ${name}.js -V`)).toEqual({ status: 0, stdout: `${name} 1.0\n`, stderr: '' });
    expect(shell(`node ${name}.js -h`)).toEqual({
      status: 0,
      stdout: expect.stringMatching(`^Usage: ${name} `),
      stderr: '',
    });
  });

  test('prints an error to stderr, with no stack and exit code 2', () => {
    expect(shell(`node ${name}.js --lines x`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^\w+: invalid value 'x'.*\n.*\n +\^\nTry .*\n$/),
    });
  });

  test('warns on stderr', () => {
    expect(shell(`node ${name}.js --old`)).toMatchObject({
      status: 0,
      stderr: `${name}: warning: --old is deprecated\n`,
    });
  });

  test('is not cut short by a slow pipe', () => {
    expect(shell(`node ${name}.js --big | (sleep 0.3; wc -c)`).stdout.trim()).toBe('2000004');
  });

  test('ends quietly when the pipe closes', () => {
    expect(shell(`node ${name}.js --big | head -1`)).toEqual({ status: 0, stdout: 'line\n', stderr: '' });
  });

  test('fails even when nobody reads the error', () => {
    expect(shell(`(sleep 0.2; node ${name}.js --nope) 2>&1 | true`).status).toBe(2);
  });

  test('fails when its output cannot be written', () => {
    expect(shell(`node ${name}.js -h >/dev/full`).status).toBe(1);
  });
});

test("a command's output drains, and its failure outlives a closed pipe", () => {
  expect(shell('node main.js --lines 100000 --fail | (sleep 0.3; wc -l)')).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/^\s*100000\n/),
  });
  expect(shell('node main.js --lines 100000 --fail | head -1')).toEqual({
    status: 3,
    stdout: 'line\n',
    stderr: 'main: failed\n',
  });
});

describeWith(['script'], 'in a terminal', () => {
  const helpAt = (columns: number, env = {}) =>
    shell(`script -qec 'stty cols ${columns}; node exit.js -h' /dev/null`, { TERM: 'xterm', ...env }).stdout;
  const widest = (text: string) => Math.max(...text.split('\r\n').map((line) => line.length));

  test('help has colour, unless NO_COLOR is set', () => {
    expect([helpAt(80), helpAt(80, { NO_COLOR: '1' })].map((text) => text.includes('\x1b['))).toEqual([true, false]);
  });

  test.each([
    [50, 50],
    [200, 100],
  ])('%d columns wrap at %d', (columns, limit) => {
    const width = widest(helpAt(columns, { NO_COLOR: '1' }));
    expect([width <= limit, width > limit - 8]).toEqual([true, true]);
  });
});

test('`package: import.meta.url` finds the nearest manifest that has a name', () => {
  writeFiles(folder, {
    'tool/package.json': '\ufeff{ "name": "@me/tool", "version": "3.1.4" }',
    'tool/a b/package.json': '{ "type": "module" }',
    'tool/a b/cli.js': `import { Options } from '../../../../dist/index.js';\nOptions.define({}, { package: import.meta.url }).parseOrExit();`,
  });
  expect(spawn(process.execPath, [join(folder, 'tool/a b/cli.js'), '-V']).stdout).toBe('tool 3.1.4\n');
});

test('a local time that the clocks skip is refused', () => {
  const code = `
    const { Options, free } = require('argclass');
    const App = Options.define({ at: free({ type: Date }) });
    for (const word of process.argv.slice(1)) {
      const { value, error } = App.tryParse([word]);
      console.log(value?.at.toJSON() ?? error.message);
    }`;
  const words = [
    '2024-03-10T02:30',
    '2024-03-10T02:30Z',
    '2024-03-10T03:00',
    '2024-03-09T24:00',
    '1800-01-01T00:24:24',
  ];
  const { stdout } = spawn(process.execPath, ['-e', code, ...words], { cwd: folder, env: { TZ: 'America/New_York' } });
  expect(stdout.trim().split('\n')).toEqual([
    "invalid value '2024-03-10T02:30' for AT: the clocks skip that local time",
    '2024-03-10T02:30:00.000Z',
    '2024-03-10T07:00:00.000Z',
    '2024-03-10T05:00:00.000Z',
    '1800-01-01T05:20:26.000Z',
  ]);
});

test('the words after `node -e` are all read', () => {
  const code =
    "const { Options, free } = require('argclass'); console.log(Options.define({ words: free({ multi: true }) }).parse().words.join())";
  expect(spawn(process.execPath, ['-e', code, 'a', 'b'], { cwd: folder }).stdout).toBe('a,b\n');
});

test('classes, instances and errors cross between the ESM and CJS copies', () => {
  writeFiles(folder, {
    'copies.js': `
      import { createRequire } from 'node:module';
      import * as esm from 'argclass';
      const require = createRequire(import.meta.url);
      const cjs = require('argclass');
      const Sub = cjs.Options.define({ n: esm.option({ type: require('argclass/values').integer() }) });
      const Commands = { A: Sub, B: Sub, C: cjs.lazy(async () => Sub) };
      const App = esm.Options.define({ command: cjs.command(Commands) });
      const app = App.parse(['b', '--n', '1']);
      const { error } = cjs.tryParse(App, ['x']);
      console.log(JSON.stringify([
        esm.Options === cjs.Options,
        cjs.match(Commands, app.command, { A: () => 'a', B: () => 'b' }),
        app.command.helpRequested(),
        cjs.sourceOf(app.command, 'n').kind,
        cjs.toArgv(await App.parseAsync(['c', '--n', '2'])),
        error instanceof esm.UsageError && !(error instanceof esm.CliError),
        new cjs.CliError('') instanceof esm.CliError && new cjs.SchemaError() instanceof esm.SchemaError,
      ]));`,
  });
  const { stdout, stderr } = shell('node copies.js');
  expect(stderr || JSON.parse(stdout)).toEqual([false, 'b', false, 'argv', ['c', '--n=2'], true, true]);
});

test('only argclass/reflect loads reflect-metadata', () => {
  const loads = (entry: string) =>
    spawn(process.execPath, ['-p', `require('${entry}'), 'getMetadata' in Reflect`], { cwd: folder }).stdout;
  expect([loads('argclass'), loads('argclass/reflect')]).toEqual(['false\n', 'true\n']);
});
