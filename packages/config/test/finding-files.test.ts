import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { flag, flatten, free, option, Options, program, sourceOf } from 'argclass';
import { configFile, type ConfigFileSpec } from 'argclass/config';
import * as yaml from 'yaml';
import { fails, mistake, ok } from '../../../tests/support/cli.js';
import { describeWith } from '../../../tests/support/tools.js';
import { folderWith, said } from './support.js';

const at = folderWith({
  'a.json': '{"port": 1, "host": "a"}',
  'b.json': '{"port": 2}',
  'broken.json': '{',
  'folder.json/x': '',
  '.apprc': '{"port": 3}',
  '.tomlrc': 'port = 3',
});
const appOf = (spec: Parameters<typeof configFile>[0], preset?: string) =>
  Options.define(
    { config: option({ env: 'CONFIG', default: preset }), port: option({ default: 0 }), host: option() },
    { version: '1', use: [configFile(spec)] },
  );

test('the first searched path that exists is the only one read', () => {
  const app = ok(appOf({ search: [at('none.json'), at('a.json/x'), at('b.json'), at('a.json'), at('broken.json')] }));
  expect(app).toEqual({ port: 2 });
  expect(sourceOf(app, 'port')).toEqual({ kind: 'config', file: at('b.json') });
  expect(ok(appOf({ search: [at('none.json')] })).port).toBe(0);
});

test('a file named by a word or a variable replaces the search, and must exist', () => {
  const App = appOf({ option: 'config', search: [at('a.json')] });
  expect(ok(App, ['--config', at('broken.json'), '--config', at('b.json')])).toEqual({ config: at('b.json'), port: 2 });
  expect(ok(App, '', { CONFIG: at('b.json') }).port).toBe(2);
  const missing = "config: cannot read config file 'none.json': no such file";
  expect(said(fails(App, ['--config', at('none.json')]))).toBe(missing);
  expect(said(fails(App, '', { CONFIG: at('none.json') }))).toBe(missing);
  expect(said(fails(App, '--config='))).toBe("config: cannot read config file '': no such file");
});

test('a default or an initialiser is tried before the search, and need not exist', () => {
  const spec = { option: 'common.config', search: [at('a.json')] };
  for (const [name, port] of [['b.json', 2] as const, ['none.json', 1] as const]) {
    class Common {
      @option() config = at(name);
      @option() port = 0;
      @option() host?: string;
    }
    @program({ use: [configFile(spec)] })
    class App {
      @flatten(Common) common!: Common;
    }
    expect(ok(App).common.port).toBe(port);
    expect(ok(appOf({ ...spec, option: 'config' }, at(name))).port).toBe(port);
  }
});

test('a collecting field names several files, and the last wins', () => {
  const App = Options.define(
    { files: free({ multi: true }), port: option(), host: option() },
    { use: [configFile({ option: 'files' })] },
  );
  expect(ok(App, [at('a.json'), at('b.json')])).toMatchObject({ port: '2', host: 'a' });
});

test('of two add-ons the first wins, key by key', () => {
  const use = [configFile({ search: [at('b.json')] }), configFile({ search: [at('a.json')] })];
  expect(ok(Options.define({ port: option(), host: option() }, { use }))).toEqual({ port: '2', host: 'a' });
});

test("~/ is the home folder of the parse's environment", () => {
  const App = appOf({ option: 'config', search: ['~/.apprc'] });
  expect(ok(App, '', { HOME: at('') }).port).toBe(3);
  expect(ok(App, '--config=~/b.json', { HOME: at('') }).port).toBe(2);
  expect(ok(App).port).toBe(0);
});

test('a file with no known extension is JSON, and its error says so', () => {
  expect(fails(appOf({ search: [at('.tomlrc')] })).hint).toMatch(/read as JSON unless/);
});

test('a folder is passed over where a file is searched for, and is an error where one is named', () => {
  const App = appOf({ option: 'config', search: [at('folder.json'), at('b.json')] });
  expect(ok(App).port).toBe(2);
  expect(said(fails(App, ['--config', at('folder.json')]))).toMatch(/'folder.json': it is a directory$/);
});

test('what is there but cannot be read is an error, even if it was only searched for', () => {
  symlinkSync(at('loop.json'), at('loop.json'));
  expect(said(fails(appOf({ search: [at('loop.json')] })))).toMatch(/'loop.json': too many symbolic links$/);
  expect(fails(appOf({ option: 'config' }), '--config=a\0b').message).toMatch(/'a\\x00b': no file can have that name/);
});

describeWith(['mkfifo'], 'special files', () => {
  test('a searched pipe is refused, not waited for', () => {
    execFileSync('mkfifo', [at('pipe.json')]);
    expect(said(fails(appOf({ search: [at('pipe.json')] })))).toMatch(/it is a pipe/);
  });

  test('/dev/null is an empty file, and /dev/zero an endless one', () => {
    const App = appOf({ option: 'config', search: [at('a.json')] });
    expect(ok(App, '--config /dev/null').port).toBe(0);
    expect(said(fails(App, '--config /dev/zero'))).toBe('limit: /dev/zero: larger than the limit of 16 MiB');
  });
});

test.each(['--help', '--version', '--config=none.json --help'])('%s works beside a broken file', (line) => {
  expect(ok(appOf({ option: 'config', search: [at('broken.json')] }), line).helpRequested()).toBe(true);
});

test.each<[unknown, RegExp]>([
  [undefined, /give `app`, `option` or `search`/],
  [{ option: 'confg' }, /unknown field 'confg'; did you mean 'config'/],
  [{ serch: [] }, /unknown key 'serch'; did you mean 'search'/],
  [{ search: 'a.json' }, /make `search` an array of paths/],
  [{ option: 'quiet' }, /app.quiet: names a config file, so make it a string/],
  [{ option: 'port' }, /app.port: names a config file, so make it a string/],
  [{ search: [], parsers: { yaml: yaml.parse } }, /give `parsers.yaml` the whole module/],
  [{ search: [], parsers: { yml: yaml } }, /unknown parser 'yml'/],
])('%j is a mistake in the class', (spec, message) => {
  const fields = { config: option(), quiet: flag(), port: option({ default: 1 }) };
  expect(mistake(Options.define(fields, { name: 'app', use: [configFile(spec as ConfigFileSpec)] }))).toMatch(message);
});

test("a parser's function in place of its module does not compile", () => {
  // @ts-expect-error -- it would turn 1.10 into 1.1
  expect(mistake(appOf({ search: [], parsers: { yaml: { parse: yaml.parse } } }))).toMatch(/whole module/);
});
