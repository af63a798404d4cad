import { execFileSync, spawn } from 'node:child_process';
import { command, flag, option, Options, sourceOf } from 'argclass';
import { configFile, envFile } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { describeWith } from '../../../tests/support/tools.js';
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

test('a file is read the same in any encoding', () => {
  const text = '# note\nexport NAME="größe\n😀" # note\nPORT = 1\n';
  const windows = '\ufeff' + text.replaceAll('\n', '\r\n');
  for (const content of [text, windows, Buffer.from(windows, 'utf16le')]) {
    workIn('.', { '.env': content });
    expect(ok(App)).toMatchObject({ name: 'größe\n😀', port: 1 });
  }
});

test("bytes that are not UTF-8 may stand anywhere but in the program's own values", async () => {
  const latin1 = Buffer.from('# café\nOTHER="é\né"\nPORT=1 # é\nÉ=é\n', 'latin1');
  workIn('.', { '.env': Buffer.concat([latin1, Buffer.from('NAME=é\ufffd📿')]) });
  expect([ok(App), await complaints(App)]).toMatchObject([{ port: 1, name: 'é\ufffd📿' }, []]);
  workIn('.', { '.env': Buffer.from('\xa0PORT=1', 'latin1') });
  expect(await complaints(App)).toEqual([expect.stringContaining('.env:1: this line does not set PORT')]);
});

test.each([
  ['win32', { port: 2, name: 'a' }],
  ['linux', { port: 1, name: undefined }],
])('names compare as the variables of %s do', (value, expected) => {
  workIn('.', { '.env': 'PORT=1\nPort=2\nname=a' });
  const platform = Object.getOwnPropertyDescriptor(process, 'platform')!;
  Object.defineProperty(process, 'platform', { value });
  try {
    const { port, name } = ok(App);
    expect({ port, name }).toEqual(expected);
  } finally {
    Object.defineProperty(process, 'platform', platform);
  }
});

describeWith(['mkfifo'], 'a named pipe', () => {
  test('is refused, with the way to allow it', () => {
    execFileSync('mkfifo', [workIn('.', {})('.env')]);
    expect(said(fails(App))).toMatch(/^config: cannot read file '.env': it is a pipe.*envFile\({ pipes: true }\)/);
  });

  test('is read with `pipes`, and other files are still only looked for', () => {
    const pipe = workIn('.', { local: 'PORT=1', 'venv/x': '' })('.env');
    execFileSync('mkfifo', [pipe]);
    const use = [envFile({ search: ['none', 'venv', 'local/x', 'local', '.env'], pipes: true })];
    const writer = spawn('sh', ['-c', 'echo NAME=piped > "$0"', pipe], { stdio: 'ignore' });
    try {
      expect(ok(Options.define(fields, { use }))).toMatchObject({ port: 1, name: 'piped' });
    } finally {
      writer.kill();
    }
  });
});

test.each([
  ['PORT=x', "invalid-value: invalid value 'x' for PORT in .env: expected a number"],
  ['TOKEN=hunter2', "invalid-value: invalid value '***' for TOKEN in .env"],
  [
    Buffer.from('\nNAME=é', 'latin1'),
    'config: .env:2: the value of NAME is not valid UTF-8 text (save the file as UTF-8)',
  ],
  [Buffer.alloc(2 ** 24 + 1), 'limit: .env: larger than the limit of 16 MiB'],
])('a bad file is refused, but not for help (%#)', (content, message) => {
  workIn('.', { '.env': content });
  expect(said(fails(App))).toBe(message);
  expect(ok(App, '--help').helpRequested()).toBe(true);
});

test.each(['.env', { path: '.env' }, { search: '.env' }])('%j is a mistake in the class', (spec) => {
  expect(() => envFile(spec as never)).toThrow('with an array of paths');
});

test('so is a `pipes` that is no boolean', () => {
  expect(() => envFile({ pipes: 'no' as never })).toThrow('make `pipes` true or false');
});
