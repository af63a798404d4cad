import { inspect } from 'node:util';
import { command, flag, free, lazy, option, Options, program, UsageError, type CommandOf } from 'argclass';
import { keyValue, minLength } from 'argclass/values';
import { fails } from '../../../tests/support/cli.js';

class Login {
  @option({ short: 't', secret: true, env: 'TOKEN', once: true, default: 'hunter2' }) token!: string;
  @option({ secret: true, type: (text) => JSON.parse(text.toUpperCase()) as number, env: 'PIN' }) pin?: number;
  @option({ secret: true, validate: (text) => `${text} is too weak` }) weak?: string;
  @option({ secret: true, type: keyValue(String, Number) }) keys = new Map<string, number>();
  @option({ short: 'n', conflicts: ['token'] }) count = 0;
  @flag({ short: 'v' }) verbose = false;
}
class Unlock {
  @free() count = 0;
  @free({ secret: true }) phrase?: string;
}
const Commands = { Login, Unlock };
@program({ name: 'app' })
class App extends Options {
  @option() profile?: string;
  @command(Commands) command?: CommandOf<typeof Commands>;
}

test.each([
  ['login --token hunter2 -n x', 'login --token *** -n x'],
  ['login --token=hunter2 -n1', 'login --token=*** -n1'],
  ['login -n1 -vthunter2', 'login -n1 -vt***'],
  ['login -n x --token hunter2', 'login -n x'],
  ['login --tokne=hunter2', 'login --tokne'],
  ['login --tokne hunter2', 'login --tokne'],
  ['login -phunter2', 'login -p'],
  ['login -t a --token=hunter2', 'login -t *** --token'],
  ['login --token= hunter2', 'login --token=*** ***'],
  ['login --token -hunter2', 'login --token'],
  ['login -n --token=hunter2', 'login -n'],
  ['login --pin hunter2', 'login --pin ***'],
  ['login --weak hunter2', 'login --weak ***'],
  ['login --keys a=hunter2', 'login --keys ***'],
  ['--token hunter2 login', '--token'],
  ['logn --token hunter2', 'logn'],
  ['unlock hunter2', 'unlock ***'],
  ['unlock x hunter2', 'unlock *** ***'],
  ['login --token:hunter2', 'login --token***'],
  ['login -n --token=hunter2 --count=--token=hunter2', 'login -n'],
  ['unlock 1 hunter2 --bogus', 'unlock *** *** --bogus'],
  ['unlock x --help --bogus=hunter2', 'unlock *** --help'],
])('%s is echoed as %s', (line, echo) => {
  const error = fails(App, line);
  expect(error.format().split('\n')[1]).toBe('  $ app ' + echo);
  expect(error.format() + inspect(error, { showHidden: true, depth: 9 })).not.toMatch(/unter2/i);
});

test.each<[object, object, string[]]>([
  [{ command: command({ Login }) }, {}, ['--token=', 'hunter2', 'login']],
  [{ command: command({ Login }, { default: 'Login' }) }, {}, ['--token=', 'hunter2']],
  [{ command: command({ Login }), token: option({ secret: true, bare: '' }) }, {}, ['--token', 'hunter2', 'login']],
  [{ n: free({ type: (text) => JSON.parse(text) as number }) }, {}, ['--token=', 'hunter2']],
  [{ files: free({ multi: true }) }, {}, ['--token=', 'hunter2', '--bad']],
  [{}, { longOnly: true }, ['-thunter2']],
  [{}, {}, ['--token hunter2']],
  [{ n: option({ type: Number }) }, { syntax: 'gnu' }, ['--n', '--token=hunter2']],
  [{ n: free({ type: Number, multi: true }) }, { stopAtFirstFree: true }, ['1', '--token=hunter2']],
  [
    { token: option({ secret: true, type: URL, validate: (url) => `not ${url}` }) },
    {},
    ['--token=http://u:hunter2@Host'],
  ],
  [
    { token: option({ secret: true, type: [String, String], validate: (pair) => `not ${pair[0]}` }) },
    {},
    ['--token', 'hunter2', 'x'],
  ],
  [{ token: option({ secret: true, default: {}, reduce: (_, text) => JSON.parse(text) }) }, {}, ['--token=hunter2']],
])('a secret that has come loose, or that a function quotes, is masked (%#)', (fields, spec, words) => {
  const error = fails(Options.define({ token: option({ secret: true, short: 't' }), ...fields }, spec), words);
  expect(error.format()).toContain('***');
  expect(error.format() + inspect(error, { showHidden: true, depth: 9 })).not.toContain('unter2');
});

describe('an option that was taken for something else', () => {
  const others = free({ unknown: true });
  const token = option({ secret: true, short: 't' });
  const n = option({ type: Number });
  const Root = Options.define({ others, command: command({ Login }) }, { name: 'app' });
  const Build = Options.define({ n, others });
  const Siblings = Options.define({ command: command({ Login, Build }) }, { name: 'app' });
  const Flat = Options.define({ others, token, n, files: free({ multi: true }) }, { name: 'app' });
  const pair = option({ secret: true, type: [String, String] });
  const Exec = Options.define({ token, pair, n, exec: option({ until: ';' }) }, { name: 'app' });

  test.each<[string, new () => object, string]>([
    ['-tokne hunter2 --n=x', Flat, '-t*** *** --n=x'],
    ['--token hunter2 login', Root, '--token ***'],
    ['--token=hunter2 logn', Root, '--token=*** logn'],
    ['--all login -n x', Root, '--all login -n x'],
    ['build --tokne=hunter2 --n=x', Siblings, 'build --tokne=*** --n=x'],
    ['build --all=1 --n=x', Siblings, 'build --all=1 --n=x'],
    ['--tokne=hunter2 --n=x', Flat, '--tokne=*** --n=x'],
    ['--password hunter2 a --n=x', Flat, '--password *** a --n=x'],
    ['-phunter2 --n=x', Flat, '-p*** --n=x'],
    ['--exec curl -s a --token hunter2 b ; --n=x', Exec, '--exec curl -s a --token *** b ; --n=x'],
    ['--exec a --token -hunter2 ; --n=x', Exec, '--exec a --token *** ; --n=x'],
    ['--exec a --tok=hunter2 -vthunter2 ; --n=x', Exec, '--exec a --tok=*** -v*** ; --n=x'],
    ['--exec a --pair me hunter2 b ; --n=x', Exec, '--exec a --pair *** *** b ; --n=x'],
    ['--exec env TOKEN=hunter2 ; --n=x', Exec, '--exec env TOKEN=*** ; --n=x'],
  ])('%s', (line, target, echo) => {
    const error = fails(target, line);
    expect(error.format().split('\n')[1]).toBe('  $ app ' + echo.replace(';', "';'"));
    expect(error.format() + inspect(error, { showHidden: true, depth: 9 })).not.toContain('unter2');
  });

  test('the message is masked too', () => {
    expect(fails(Root, '--token hunter2 login').message).toBe("unknown command '***'");
    expect(fails(Exec, ['--n', '1 --token hunter2']).message).toBe("invalid value '1 --token ***' for --n");
  });
});

test('a reason that does not quote the secret is kept', () => {
  const Cli = Options.define({ token: option({ secret: true, validate: [minLength(2), () => 'has expired'] }) });
  expect(['e', 'hunter2'].map((text) => fails(Cli, ['--token', text]).message.split(': ')[1])).toEqual([
    'must have length at least 2',
    'has expired',
  ]);
});

test("a user's own error is masked too", () => {
  class Cli {
    @option({ secret: true }) token = '';
    afterParse() {
      throw new UsageError(`${this.token} was refused`, { hint: `renew ${this.token}` });
    }
  }
  expect(fails(Cli, '--token hunter2')).toMatchObject({
    message: '*** was refused',
    hint: 'renew ***',
    stack: expect.not.stringContaining('unter2'),
  });
});

test('a lazy command may have a secret until one is chosen', async () => {
  const Lazy = Options.define({
    command: command({ Login: lazy(async () => Login), Plain: lazy(async () => class {}) }),
  });
  const echoOf = (line: string) => Lazy.parseAsync(line.split(' ')).catch((error) => error.format().split('\n')[1]);
  expect(await echoOf('--oops login -t hunter2')).toMatch(/ --oops$/);
  expect(await echoOf('login --tokne hunter2')).toMatch(/ login --tokne$/);
  expect(await echoOf('plain stray words')).toMatch(/ plain stray words$/);
});

test('the caret stands under the mask', () => {
  expect(fails(App, 'login --weak=hunter2').format().split('\n').slice(0, 3)).toEqual([
    "app: invalid value '***' for --weak",
    '  $ app login --weak=***',
    '                     ^^^',
  ]);
});

test('a variable is named, and its value is not', () => {
  expect(fails(App, 'login', { PIN: 'hunter2' }).message).toBe("invalid value '***' for environment variable PIN");
});

test('help shows neither the default nor the variable of a secret', () => {
  const text = App.parse(['login', '--help'], { env: { TOKEN: 'hunter2' } }).helpText();
  expect(text).toContain('(env: TOKEN)');
  expect(text).not.toContain('hunter2');
});

test('a stray argument that is masked says why', () => {
  const { hint } = fails(Options.define({ token: option({ secret: true }) }), 'extra');
  expect(hint).toBe('it is not shown, since it may be a secret');
  expect(fails(Options.define({ token: option() }), 'extra').hint).toBeUndefined();
});
