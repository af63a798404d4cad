import { parseEnv } from 'node:util';
import { command, flag, option, Options, sourceOf } from 'argclass';
import { configFile, envFile } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { complaints, said, workIn } from './support.js';

const Serve = Options.define({ host: option({ env: 'HOST' }) });
const fields = {
  config: option({ env: 'CONFIG' }),
  port: option({ env: 'PORT', default: 0 }),
  name: option({ env: 'NAME' }),
  tags: option({ env: 'TAGS', multi: true }),
  token: option({ env: 'TOKEN', secret: true, type: Number }),
  color: flag({ env: 'COLOR', negatable: { env: 'NO_COLOR' } }),
  command: command({ Serve }),
};
const App = Options.define(fields, { name: 'app', use: [configFile({ option: 'config' }), envFile()] });

test('it is beneath real variables, above a config file that it may name, and leaves process.env alone', () => {
  workIn('.', { '.env': 'PORT=1\nNAME=file\nCONFIG=a.yaml\nTAGS=a,b\nHOST=h', 'a.yaml': 'port: 2\ntoken: 3' });
  const before = { ...process.env };
  const app = ok(App, 'serve', { NAME: 'real' });
  expect(app).toMatchObject({ port: 1, name: 'real', tags: ['a', 'b'], token: 3, command: { host: 'h' } });
  expect(sourceOf(app, 'port')).toEqual({ kind: 'env', name: 'PORT', file: '.env' });
  expect({ ...process.env }).toEqual(before);
});

test("a negative form's variable takes any value that is not empty", () => {
  workIn('.', { '.env': 'NO_COLOR=0\nCOLOR=' });
  expect([ok(App).color, ok(App, '', { COLOR: '1' }).color]).toEqual([false, true]);
  expect(sourceOf(ok(App), 'color')).toEqual({ kind: 'env', name: 'NO_COLOR', file: '.env' });
  workIn('.', { '.env': 'COLOR=1\nNO_COLOR=' });
  expect([ok(App).color, ok(App, '', { NO_COLOR: '1' }).color]).toEqual([true, false]);
});

test('every file that exists is read, and the first to set a variable wins', async () => {
  const at = workIn('.', { local: 'PORT=1', 'home/shared': 'PORT=2\nNAME=n', 'venv/x': '' });
  const Layered = Options.define(fields, { use: [envFile({ search: ['none', 'venv', 'local', '~/shared'] })] });
  expect(ok(Layered, '', { HOME: at('home') })).toMatchObject({ port: 1, name: 'n' });
  expect(await complaints(Layered, [], { ARGCLASS_DEBUG: 'files' })).toEqual([
    'argclass: looked for none: no such file',
    'argclass: looked for venv: it is a directory',
    'argclass: read local',
  ]);
});

test.each(['export NAME=a b # note', 'NAME="a\\nb #c"', "NAME='a\nb'", '# note\n\nNAME = a\nNAME=b', 'NAME=$HOME'])(
  '%j is read as Node reads it, in any encoding and with no warning',
  async (text) => {
    const windows = '\ufeff' + text.replaceAll('\n', '\r\n');
    for (const content of [text, windows, Buffer.from(windows, 'utf16le')]) {
      workIn('.', { '.env': content });
      expect([ok(App).name, await complaints(App)]).toEqual([(parseEnv(text) as { NAME: string }).NAME, []]);
    }
  },
);

test.each(['   \nNAME=a', '  # note\nexport NAME=a', '\tNAME=a'])('no variable is lost to the indent in %j', (text) => {
  workIn('.', { '.env': 'PORT=1\n' + text });
  expect(ok(App)).toMatchObject({ port: 1, name: 'a' });
});

test.each([
  ['OTHER 1\n', undefined],
  ['\nNAME: hunter2', '2: this line does not set NAME; write NAME=value, and check the lines above it'],
  ['set NAME=hunter2', '1: this line does not set NAME; write NAME=value, and check the lines above it'],
  ['NAME="hunter2\n', '1: the value of NAME starts with a quote that is not closed'],
  ['NAME=“hunter2”', '1: the value of NAME keeps its curly quotes; use straight ones'],
  ['NAME=hunter#2', '1: the value of NAME ends at its #; put it in quotes to keep the rest'],
])("a slip in one of the program's variables is a warning: %j", async (text, warning) => {
  workIn('.', { '.env': text });
  expect(await complaints(App)).toEqual(warning ? [`app: warning: .env:${warning}`] : []);
});

test.each([
  ['PORT=x', "invalid-value: invalid value 'x' for PORT in .env: expected a number"],
  ['TOKEN=hunter2', "invalid-value: invalid value '***' for TOKEN in .env"],
  [Buffer.from('\nNAME=é', 'latin1'), 'config: .env:2: not valid UTF-8 text (save the file as UTF-8)'],
  [Buffer.alloc(2 ** 24 + 1), 'limit: .env: larger than the limit of 16 MiB'],
])('a bad file is refused, but not for help (%#)', (content, message) => {
  workIn('.', { '.env': content });
  expect(said(fails(App))).toBe(message);
  expect(ok(App, '--help').helpRequested()).toBe(true);
});

test.each(['.env', { path: '.env' }, { search: '.env' }])('%j is a mistake in the class', (spec) => {
  expect(() => envFile(spec as never)).toThrow('with an array of paths');
});
