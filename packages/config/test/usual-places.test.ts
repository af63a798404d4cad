import { symlinkSync } from 'node:fs';
import { option, Options, sourceOf } from 'argclass';
import { configFile, type ConfigFileSpec } from 'argclass/config';
import { list, path } from 'argclass/values';
import { fails, mistake, ok } from '../../../tests/support/cli.js';
import { giveAway } from './other-user.js';
import { complaints, said, workIn } from './support.js';

const appOf = (spec: ConfigFileSpec, text = {}) =>
  Options.define(
    {
      config: option({ negatable: true }),
      port: option(),
      host: option(),
      out: option({ type: path() }),
      roots: option({ type: list(path({ exists: true })) }),
    },
    { name: 'forge', use: [configFile({ option: 'config', ...spec })], text },
  );
const Forge = appOf({ app: 'forge' });
const TEXTS = { json: '{"port": 1}', jsonc: '{"port": 1} // note', yaml: 'port: 1', yml: 'port: 1', toml: 'port = 1' };

describe("the project's file", () => {
  test.each([
    ...['.forgerc', 'forge.config', 'forge', '.config/forge'].flatMap((stem) =>
      Object.entries(TEXTS).map(([extension, text]) => [`${stem}.${extension}`, text]),
    ),
    ...['{"port": 1}', '// note\n{"port": 1,}', 'port: 1', '# note\nport: 1', '{port: 1}'].map((text) => [
      '.forgerc',
      text,
    ]),
    ['package.json', '{"//": "a", "//": "b", "scripts": {"a": "", "a": ""}, "forge": {"port": 1}}'],
  ])('%s with %j is found from a folder below', (name, text) => {
    const at = workIn('a/b', { [name]: text });
    const forge = ok(Forge);
    expect(forge.port).toBe('1');
    expect(sourceOf(forge, 'port')).toEqual({ kind: 'config', file: at(name) });
  });

  test('the nearest is the only one read', () => {
    workIn('a/b', { '.forgerc': 'host: h', 'a/forge.toml': 'port = 1', 'a/b/package.json': '{"name": "forge"}' });
    expect(ok(Forge)).toEqual({ port: '1' });
  });

  test('the search ends at the folder with .git, and at the home folder under any name', () => {
    workIn('repo/a', { '.forgerc': 'port: 1', 'repo/.git/HEAD': '' });
    expect(ok(Forge)).toEqual({});
    const at = workIn('home/a', { '.forgerc': 'port: 1' });
    symlinkSync(at('home'), at('link'));
    expect([ok(Forge, '', { HOME: at('link') }), ok(Forge)]).toEqual([{}, { port: '1' }]);
  });

  test('two in one folder are a warning that names both', async () => {
    workIn('.', { '.forgerc': 'port: 1', 'forge.json': '{', 'package.json': '{"forge": {}}' });
    expect(ok(Forge).port).toBe('1');
    expect(await complaints(Forge)).toEqual([
      'forge: warning: .forgerc is read and forge.json is not; keep only one of them',
      'forge: warning: .forgerc is read and package.json is not; keep only one of them',
    ]);
  });

  test.each(['{"name": "forge"}', '{"name": ', '{"forge": '])('package.json with %j is no rival', async (text) => {
    workIn('.', { '.forgerc': 'port: 1', 'package.json': text });
    expect(await complaints(Forge)).toEqual([]);
  });

  test('no code is run unless the author asked for it', () => {
    workIn('.', { 'forge.config.cjs': 'throw new Error("ran")' });
    expect(ok(Forge)).toEqual({});
    expect(said(fails(Forge, '--config forge.config.cjs'))).toMatch(/invalid JSON.*read as JSON unless/);
  });

  test.each([
    ['.forgerc', '{\n"port": 1\n"host": 2}', '.forgerc:3: invalid JSON: expected a comma'],
    ['.forgerc', 'port: 1\nport: 2', ".forgerc:2: the key 'port' is given twice"],
    [
      '.forgerc',
      '\nport=1',
      '.forgerc:2: expected a table of keys and values (write key: value, with a colon and a space)',
    ],
    ['package.json', '{"forge": {"prot": 1}}', "package.json: unknown key 'forge.prot' (did you mean 'port'?)"],
    ['package.json', '{"forge": {"port": 1,\n"port": 2}}', "package.json:2: the key 'port' is given twice"],
    ['package.json', '{"forge": {},\n"forge": {}}', "package.json:2: the key 'forge' is given twice"],
    ['package.json', '{"forge": "x"}', "package.json: 'forge' must be a table"],
  ])('%s with %j is refused', (name, text, message) => {
    workIn('.', { [name]: text });
    expect(said(fails(Forge))).toBe(`config: ${message}`);
  });

  test("another user's file or link in a parent is not read", async () => {
    const at = workIn('a/b', { 'a/.forgerc': 'port: 1', mine: 'port = 2', '.forgerc': 'port: 3' });
    symlinkSync(at('mine'), at('a/forge.toml'));
    giveAway(at('a/.forgerc'), at('a/forge.toml'));
    expect(ok(Forge).port).toBe('3');
    expect(await complaints(Forge)).toContain('forge: warning: a/.forgerc is not read: it belongs to another user');
    process.chdir(at('a'));
    expect(ok(Forge).port).toBe('1');
  });
});

describe("the user's file", () => {
  const files = {
    '.forgerc': 'port: 1',
    'named.yaml': 'port: 2',
    'home/.config/forge/config.toml': 'port = 3\nhost = "home"',
    'xdg/forge/config.json': '{"host": "xdg"}',
  };

  test("is beneath the project's, key by key", () => {
    const at = workIn('.', files);
    expect(ok(Forge, '', { HOME: at('home') })).toEqual({ port: '1', host: 'home' });
    expect(ok(Forge, '', { HOME: at('home'), XDG_CONFIG_HOME: at('xdg') }).host).toBe('xdg');
    expect(ok(Forge, '', { HOME: at('home'), XDG_CONFIG_HOME: 'xdg' }).host).toBe('home');
  });

  test('a named file replaces both, and the negative form reads none', () => {
    const env = { HOME: workIn('.', files)('home') };
    expect(ok(Forge, '--config named.yaml', env)).toEqual({ config: 'named.yaml', port: '2' });
    expect(ok(Forge, '--no-config', env)).toEqual({ config: false });
  });
});

describe('an entry of `search`', () => {
  const pyproject = { path: 'pyproject.toml', table: 'tool.forge', upward: true };

  test('reads one table, and passes over a file without it', () => {
    workIn('a/b', {
      'pyproject.toml': '[project]\nname = "x"\n[[tool.other]]\n[tool.forge]\nport = 1',
      'a/pyproject.toml': '[tool.other]\nforge = 2',
      'a/b/pyproject.toml': 'not even TOML',
    });
    const App = appOf({ search: [pyproject] });
    expect(ok(App).port).toBe('1');
    expect(ok(App, '--config ../../pyproject.toml').port).toBe('1');
    expect(said(fails(App, '--config ../pyproject.toml'))).toBe(
      "config: ../pyproject.toml: it has no table 'tool.forge'",
    );
  });

  test('gives the format', () => {
    workIn('.', { rc: 'port = 1', 'rc.json': 'port: 2' });
    expect(ok(appOf({ search: [{ path: 'rc', format: 'toml' }] })).port).toBe('1');
    expect(ok(appOf({ search: [{ path: 'rc.json', format: 'yaml' }] })).port).toBe('2');
  });

  test('the nearest folder wins, before the order of entries and before later paths', () => {
    const at = workIn('a/b', { '.forgerc': 'port: 1', 'a/pyproject.toml': 'tool.forge.port = 2', last: '{"port": 3}' });
    expect(ok(appOf({ app: 'forge', search: [pyproject, at('last')] })).port).toBe('2');
    expect(ok(appOf({ search: [{ path: '.forgerc' }, at('last')] })).port).toBe('3');
  });

  test('plain paths are no rivals', async () => {
    workIn('.', { 'a.json': '{}', 'b.json': '{}' });
    expect(await complaints(appOf({ search: ['a.json', 'b.json'] }))).toEqual([]);
  });
});

describe('a relative path', () => {
  const files = { '.forgerc': 'out: dist/\nroots: [a, /]' };

  test("starts at the file's folder with `app`, and at the working folder without", () => {
    const at = workIn('a', files);
    expect(ok(Forge)).toEqual({ out: at('dist/'), roots: [at('a'), '/'] });
    expect(ok(Forge, '--out ./x').out).toBe('./x');
    const search = [{ path: '.forgerc', upward: true }];
    expect(ok(appOf({ search, paths: 'file' })).out).toBe(at('dist/'));
    expect(ok(appOf({ search }), '--roots=').out).toBe('dist/');
  });

  test('that leads nowhere has an error that says where it was looked for', () => {
    const at = workIn('b', files);
    expect(fails(Forge).hint).toBe(`it was looked for in ${at('.')}`);
    expect(fails(appOf({ app: 'forge', paths: 'cwd' })).hint).toBe(`it was looked for in ${at('b')}`);
    expect(fails(Forge, '--config none.json').hint).toBe(`it was looked for in ${at('b')}`);
  });
});

test('ARGCLASS_DEBUG=files lists what was looked for and what was read, before any error', async () => {
  workIn('a', { 'a/package.json': '{}', 'rc.json': '{"prot": 1}' });
  const search = [
    { path: 'package.json', table: 'forge' },
    { path: 'rc.json', upward: true },
  ];
  expect((await complaints(appOf({ search }), [], { ARGCLASS_DEBUG: 'files' })).slice(0, 4)).toEqual([
    "argclass: looked for a/package.json: it has no table 'forge'",
    'argclass: looked for a/rc.json: no such file',
    'argclass: read rc.json',
    "forge: rc.json: unknown key 'prot'",
  ]);
});

test("messages come from the program's catalogue", () => {
  workIn('.', { '.forgerc': 'zzz: 1' });
  const App = appOf(
    { app: 'forge' },
    { config: { unknownKey: (key: string) => `clé inconnue ${key}` }, files: { isDirectory: 'un dossier' } },
  );
  expect(fails(App).message).toMatch(/: clé inconnue zzz$/);
  expect(fails(App, '--config .').message).toMatch(/: un dossier$/);
});

test.each<[unknown, RegExp]>([
  [{ app: '@scope/forge' }, /make `app` a name/],
  [{ paths: 'here' }, /make `paths` 'file' or 'cwd'/],
  [{ search: [{ file: 'a' }] }, /objects with a `path`/],
  [{ search: [{ path: 'a', upwards: true }] }, /did you mean 'upward'/],
  [{ search: [{ path: 'a', format: 'yml' }] }, /unknown format 'yml'/],
  [{ search: [{ path: 'a', table: 'tool.' }] }, /make `table` keys/],
  [{ search: [{ path: '~/a', upward: true }] }, /drop its `upward`/],
])('%j is a mistake in the class', (spec, message) => expect(mistake(appOf(spec as ConfigFileSpec))).toMatch(message));
