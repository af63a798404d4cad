// What a search meets in other people's folders, and slips whose cause the parsers miss.
import { flatten, option, Options } from 'argclass';
import { configFile, type ConfigFileSpec } from 'argclass/config';
import { fileText, list, path } from 'argclass/values';
import { fails, mistake, ok } from '../../../tests/support/cli.js';
import { complaints, programOf, said, workIn } from './support.js';

const appOf = (spec: ConfigFileSpec = {}) =>
  Options.define(
    {
      config: option(),
      port: option(),
      host: option(),
      cache: option({ type: path() }),
      roots: option({ type: list(path({ exists: true })) }),
      note: option({ type: fileText() }),
    },
    { name: 'forge', use: [configFile({ app: 'forge', option: 'config', ...spec })] },
  );
const Forge = appOf();
const latin1 = (text: string) => Buffer.from(text, 'latin1');

afterEach(() => jest.restoreAllMocks());

test.each(['package.json', '.forgerc', 'forge.toml'])(
  'a folder named %s is passed over, and is no rival',
  async (name) => {
    workIn('a', { [`a/${name}/x`]: '', [`${name}/x`]: '', 'forge.json': '{"port": 1}' });
    expect(ok(Forge).port).toBe('1');
    expect(await complaints(Forge)).toEqual([]);
  },
);

describe('a broken file that programs share', () => {
  const MERGE = '<<<<<<< HEAD\n"version": "1",\n=======\n"version": "2",\n>>>>>>> other\n';
  const App = appOf({ search: [{ path: 'pyproject.toml', table: 'tool.forge', upward: true }] });

  test.each([
    ['package.json', latin1('{"author": "Zoë"}'), 0],
    ['package.json', `{\n${MERGE}}`, 0],
    ['package.json', latin1('{"author": "Zoë", "name": "forge"}'), 1],
    ['package.json', `{\n${MERGE}"scripts": {"forge": "forge x"}, "devDependencies": {"forge": "^1"}}`, 1],
    ['pyproject.toml', `[tool.other]\n${MERGE}needs = ["forge", "forge==1"]`, 1],
  ])('%s without the table is passed over (%#)', async (name, content, warnings) => {
    workIn('a', { [`a/${name}`]: content, '.forgerc': 'port: 1' });
    expect(ok(App).port).toBe('1');
    const warning = expect.stringMatching(/^forge: warning: a\/.*; it is passed over, as it has no table '.*forge'$/);
    expect(await complaints(App)).toEqual(Array(warnings).fill(warning));
    expect(fails(App, ['--config', name]).code).toBe('config');
  });

  test.each([
    ['package.json', latin1('{"author": "Zoë", "forge": {"port": 2}}')],
    ['package.json', `{\n${MERGE}"forge":\n{"port": 2}}`],
    ['package.json', '{forge: {"port": 2}}'],
    ['package.json', '{"forge" {"port": 2}}'],
    ['package.json', Buffer.from('\ufeff{"forge": {}} ', 'utf16le').subarray(0, -1)],
    ['pyproject.toml', `${MERGE}[tool.forge]\nport = 2`],
    ['pyproject.toml', `${MERGE}[tool]\nforge.port = 2`],
  ])('%s with the table is an error (%#)', (name, content) => {
    workIn('a', { [`a/${name}`]: content, '.forgerc': 'port: 1' });
    expect(said(fails(App))).toContain(`config: a/${name}:`);
  });
});

test.each([{ code: 'ERR_ACCESS_DENIED' }, { name: 'NotCapable' }])(
  'a folder closed by %j is passed over',
  (refusal) => {
    const at = workIn('a/b', { 'a/.forgerc': 'port: 1', '.forgerc': 'port: 2' });
    const fs = process.getBuiltinModule('node:fs');
    for (const name of ['statSync', 'existsSync', 'openSync'] as const) {
      const real = fs[name] as (...parts: unknown[]) => never;
      jest.spyOn(fs, name).mockImplementation((file: unknown, ...rest: unknown[]) => {
        if (String(file).startsWith(at('a/'))) throw Object.assign(new Error('closed'), refusal);
        return real(file, ...rest);
      });
    }
    expect(ok(Forge).port).toBe('2');
    expect(said(fails(Forge, ['--config', at('a/.forgerc')]))).toMatch(/: permission denied$/);
    expect(fails(Forge, ['--roots', at('a/b')]).message).toMatch(/permission denied/);
  },
);

describe("the system's files", () => {
  const files = {
    'user/forge/config.json': '{"port": 1}',
    'first/forge/config.yaml': 'port: 2\nhost: first',
    'second/forge/config.json': '{"host": "second", "cache": "/second"}',
    'relative/forge/config.json': '{',
  };

  test("are beneath the user's, key by key, and only if they are asked for", () => {
    const at = workIn('.', files);
    const env = { XDG_CONFIG_HOME: at('user'), XDG_CONFIG_DIRS: `relative::${at('first')}:${at('second')}` };
    expect(ok(appOf({ system: true }), '', env)).toEqual({ port: '1', host: 'first', cache: '/second' });
    expect(ok(Forge, '', env)).toEqual({ port: '1' });
    expect(ok(appOf({ system: true }), '--config user/forge/config.json', env).host).toBeUndefined();
  });

  test('are in /etc/xdg by default', async () => {
    workIn('.', {});
    expect(await complaints(appOf({ system: true }), [], { ARGCLASS_DEBUG: 'files' })).toContain(
      'argclass: looked for /etc/xdg/forge/config.json: no such file',
    );
  });

  test('need `app`', () => expect(mistake(appOf({ app: undefined, system: true }))).toMatch(/give `app` with it/));
});

describe('a path that starts with ~', () => {
  test("starts at the home folder under paths: 'file'", async () => {
    const rc = 'cache: ~/.cache/kiln\nroots: ["~", ~/sub]\nnote: ~/sub/note\nhost: ~/text';
    const at = workIn('.', { '.forgerc': rc, 'home/sub/note': 'hello' });
    const env = { HOME: at('home') };
    const roots = [at('home'), at('home/sub')];
    expect(ok(Forge, '', env)).toEqual({ cache: at('home/.cache/kiln'), roots, note: 'hello', host: '~/text' });
    expect(await complaints(Forge, [], env)).toEqual([]);
    expect(ok(Forge, '--cache=~/typed', env).cache).toBe('~/typed');
    expect(fails(Forge, '', { HOME: at('home/sub') }).hint).toBe(`it was looked for in ${at('home/sub')}`);
  });

  test.each([
    ["under paths: 'cwd'", appOf({ paths: 'cwd' }), { HOME: '/home/me' }],
    ['where there is no home folder', Forge, {}],
  ])('stays as written, with a warning, %s', async (_, App, env) => {
    workIn('.', { 'forge.toml': 'cache = "~/.cache/kiln"\nhost = "~/text"' });
    expect(ok(App, '', env).cache).toBe('~/.cache/kiln');
    expect(await complaints(App, [], env)).toEqual([
      "forge: warning: forge.toml: the ~ in 'cache' is not expanded; write the path in full",
    ]);
    expect(await complaints(App, ['--cache=x'], env)).toEqual([]);
  });
});

describe('the cause of a slip', () => {
  const Log = Options.define({ threshold: option({ long: 'level' }) });
  const { refusal } = programOf({
    port: option(),
    title: option(),
    plugins: option({ long: 'plugin', multi: true }),
    outputFolder: option({ long: 'dest' }),
    log: flatten(Log, { prefix: 'log' }),
  });

  test.each([
    ['a.json', '{"plugins": []}', "a.json: unknown key 'plugins' (write it as 'plugin')"],
    ['a.toml', 'output_folder = "a"', "a.toml: unknown key 'output_folder' (write it as 'dest')"],
    ['a.yaml', 'log: {threshold: 1}', "a.yaml: unknown key 'log.threshold' (write it as 'level')"],
    ...['NaN', '-Infinity', '[1, undefined]'].map((value) => [
      'a.json',
      `{"port": ${value}}`,
      'a.json:1: invalid JSON: JSON has no NaN, Infinity or undefined',
    ]),
    ['a.json', '{"port": None}', 'a.json:1: invalid JSON: JSON writes true, false and null'],
    ['a.json', '{\n# note\n}', 'a.json:2: invalid JSON: a comment starts with //'],
    ['a.json', '{"title": NaNa}', 'a.json:1: invalid JSON: unexpected text; keys and strings need double quotes'],
  ])('%s with %j', (name, text, message) => expect(refusal(name, text)).toBe(`config: ${message}`));

  test.each(['{ port: 80,\n/* c */ host: x }', '{ port: 80,\n// c\nhost: x }', 'port: 80\n// c\nhost: x'])(
    'an rc file with %j',
    (text) => {
      workIn('.', { '.forgerc': text });
      expect(said(fails(Forge))).toMatch(/\.forgerc:2: .*\(the file is read as YAML, where a comment starts with #\)$/);
    },
  );

  test('TOML with such a comment', () => expect(refusal('a.toml', 'port = 1 // c')).toMatch(/starts with #\)$/));
});
