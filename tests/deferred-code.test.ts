// Node's ESM build of the main entry compiles some of its functions on demand, and must act as the plain build does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { insideFolder, ROOT, succeed, writeFiles } from './support/shell.js';

const folder = insideFolder('deferred-code');
writeFiles(folder, {
  'app.js': `
    const original = Function;
    export let compiles = 0;
    globalThis.Function = (text) => (compiles++, original(text));
    export const built = await import(process.argv[2]);
    const { command, flag, free, option, Options } = built;
    class Make extends Options.define({
      jobs: option({ short: 'j', default: '1', type: Number, validate: (jobs) => (jobs > 0 ? undefined : 'too few') }),
      mode: option({ choices: ['fast', 'safe'], required: true, env: 'MODE' }),
      token: option({ secret: true, validate: (token) => token + ' is wrong' }),
      targets: free({ maxCount: 2, help: '目標' }),
    }) {
      run() {}
    }
    const Clean = Options.define({ all: flag({ conflicts: ['keep'] }), keep: option({ type: [String, Number] }) });
    export const App = Options.define(
      { verbose: flag({ global: true, count: true }), command: command({ Make, Clean }) },
      { name: 'app', version: '1.0', abbreviations: true },
    );`,
  'usual.js': `
    import { App, compiles } from './app.js';
    const words = ['make', '--verbose', '-j4', '--mode=safe', 'all'];
    App.parse(words);
    App.parseOrExit(words);
    await App.main(words);
    console.log(compiles);
    App.usage();
    App.tryParse(['nope']).error.format();
    console.log(compiles);`,
  'everything.js': `
    import { App, built } from './app.js';
    const lines = [
      '-V', 'make -h', 'mkae', '--jobs', 'clean x', 'make', 'make -j', 'make -j0', 'make -jx', 'make --mode fats',
      'make --mode=fast a b c', 'make --token hunter2', 'clean --all --keep a 1',
    ];
    for (const line of lines) {
      const { value, error } = App.tryParse(line.split(' '), { env: {} });
      console.log(error ? error.code + ' ' + error.format() : value.helpText());
    }
    const app = App.parse(['--verb', 'make'], { env: { MODE: 'fast' } });
    console.log(JSON.stringify([built.toArgv(app), built.sourceOf(app.command, 'mode')]));
    console.log(App.synopsis(), App.commandList(), App.usage({ command: ['clean'] }));
    App.parseOrExit(['--help']);`,
});
const node = (...words: string[]) => succeed(process.execPath, words, { cwd: folder });
const PLAIN = '../../dist/index.js';

test('a run with good words compiles nothing, and help and errors compile their code once', () => {
  expect(node('usual.js', 'argclass')).toBe('0\n1\n');
});

test('the plain build, which bundlers and browsers get, makes no code from strings', () => {
  expect(node('--conditions=module', 'usual.js', 'argclass')).toBe('0\n0\n');
  for (const file of ['index.js', 'index.cjs']) {
    expect(readFileSync(join(ROOT, 'dist', file), 'utf8')).not.toMatch(/\b(Function|eval|compileFunction)\(/);
  }
});

test.each([[[]], [['--disallow-code-generation-from-strings']], [['--frozen-intrinsics']]])(
  'with %j, its help, errors and rules are those of the plain build',
  (settings) => {
    const expected = node('everything.js', PLAIN);
    expect(expected).toContain('conflict app: --keep cannot be used with --all');
    expect(node(...settings, 'everything.js', 'argclass')).toBe(expected);
  },
);

test.each([[[]], [['--conditions=module']]])('with %j, an add-on gets the same build as the program', (settings) => {
  const code = "console.log((await import('argclass')).Options === (await import('argclass/reflect')).Options)";
  expect(node(...settings, '--input-type=module', '-e', code)).toBe('true\n');
});
