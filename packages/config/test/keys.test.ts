import { command, flag, flatten, free, lazy, option, Options, program, subcommand } from 'argclass';
import { configFile } from 'argclass/config';
import { fileWith, programOf } from './support.js';

class Log {
  @option() level = 'info';
  @flag({ short: 'c', long: false }) color = false;
}

@subcommand({ aliases: ['s'] })
class Serve {
  @option() port = 80;
  @free() rootDir?: string;
}

class Add {
  @option() url?: string;
}

const Remote = Options.define({ command: command({ Add }) });

const { read, refusal } = programOf({
  dryRun: flag({ negatable: true }),
  out: option({ long: 'output', aliases: ['dest'] }),
  verbose: flag({ count: true, global: true }),
  proto: option(),
  internal: flag({ hidden: true }),
  licence: flag({ exit: () => 'MIT' }),
  logging: flatten(Log, { prefix: 'log' }),
  command: command({ Serve, Remote }),
});
const json = (value: unknown, line = '') => read('a.json', JSON.stringify(value), line);
const refused = (value: unknown, line = '') => refusal('a.json', JSON.stringify(value), line);

test.each(['dry-run', 'dryRun', 'dry_run', 'DryRun', 'DRY_RUN'])('%s is the key of --dry-run', (key) => {
  expect(json({ [key]: true }).dryRun).toBe(true);
});

test('a key is the long name or an alias, and for a positional its own name', () => {
  expect(json({ output: 'a' }).out).toBe('a');
  expect(json({ dest: 'a' }).out).toBe('a');
  expect(json({ serve: { root_dir: 'www' } }, 'serve').command).toEqual({ port: 80, rootDir: 'www' });
});

test('a flattened field is a key with its prefix, or is in a table named for the prefix', () => {
  const logging = { level: 'warn', color: true };
  expect(json({ 'log-level': 'warn', logColor: true }).logging).toEqual(logging);
  expect(json({ log: logging }).logging).toEqual(logging);
});

test('each chosen command reads its own table', () => {
  const file = { s: { port: 1 }, remote: { add: { url: 'u' } } };
  expect(json(file, 'serve').command).toEqual({ port: 1 });
  expect(json(file, 'remote add').command).toEqual({ command: { url: 'u' } });
  expect(json(file).command).toBeUndefined();
});

test("a global option in a chosen command's table wins over the top level, in any order", () => {
  const file = { serve: { verbose: 2 }, verbose: 1 };
  expect(['serve', 'remote', 'serve --verbose=3'].map((line) => json(file, line).verbose)).toEqual([2, 1, 3]);
});

test('a command that was not chosen has its keys checked, but not its values', () => {
  expect(json({ serve: { port: 'x' } }, 'remote').commandName()).toBe('remote');
  expect(refused({ remote: { add: { ulr: 'u' } } }, 'serve')).toBe(
    "config: a.json: unknown key 'remote.add.ulr' (did you mean 'url'?)",
  );
});

test('a lazy command is loaded and checked only when it is chosen', async () => {
  const load = jest.fn(async () => Serve);
  @program({ use: [configFile({ search: [fileWith('a.json', '{"serve": {"prot": 1}}')] })] })
  class App extends Options {
    @command({ Serve: lazy(load), Add }) command?: Serve | Add;
  }
  await App.parseAsync(['add']);
  expect(load).not.toHaveBeenCalled();
  await expect(App.parseAsync(['serve'])).rejects.toThrow("unknown key 'serve.prot'");
  expect((await App.parseAsync(['add'])).commandName()).toBe('add');
});

test.each([
  [{ outptu: 'a' }, "unknown key 'outptu' (did you mean 'output'?)"],
  [{ sevre: {} }, "unknown key 'sevre' (did you mean 'serve'?)"],
  [{ log: { levle: 'a' } }, "unknown key 'log.levle' (did you mean 'level'?)"],
  [{ port: 1 }, "unknown key 'port' (it belongs in the table 'serve')"],
  [{ serve: { output: 'a' } }, "unknown key 'serve.output' (it belongs at the top level)"],
  [{ noDryRun: true }, "unknown key 'noDryRun' (set 'dry-run' to false)"],
  [{ serve: { zzz: 1 } }, "unknown key 'serve.zzz' (choose from port, root-dir, verbose)"],
  [{ serve: { '\x1b[2J': null } }, "unknown key 'serve.\\x1b[2J' (choose from port, root-dir, verbose)"],
  [{ dryRun: true, dry_run: true }, "'dryRun' and 'dry_run' are the same key"],
  [{ output: 'a', dest: null }, "'output' and 'dest' are the same key"],
  [{ 'log-level': 'a', log: { level: 'b' } }, "'log-level' and 'log.level' are the same key"],
  [{ serve: {}, s: {} }, "'serve' and 's' are the same key"],
  [{ serve: true }, "'serve' must be a table"],
  [{ help: true }, "'help' cannot be set in a config file"],
  [{ licence: true }, "'licence' cannot be set in a config file"],
  [{ config: 'b.json' }, "'config' cannot be set in a config file"],
  [[1], 'expected a table of keys and values'],
])('%j is refused', (file, message) => expect(refused(file)).toBe(`config: a.json: ${message}`));

test('a hidden field can be set, but is never suggested', () => {
  expect(json({ internal: true }).internal).toBe(true);
  expect(refused({ internl: true })).not.toContain('internal');
});

test('$schema and an empty table are passed over', () => {
  expect(json({ $schema: 'schema.json', serve: null, log: {} }, 'serve').command).toEqual({ port: 80 });
});

test.each(['__proto__', 'constructor', 'toString'])('%s is a key like any other', (key) => {
  const maps = programOf({ labels: option({ default: new Map<string, string>() }) });
  for (const [name, write] of [
    ['a.json', (outer: string, inner: string) => `{"${outer}": {"${inner}": "x"}}`],
    ['a.toml', (outer: string, inner: string) => `[${outer}]\n${inner} = "x"`],
    ['a.yaml', (outer: string, inner: string) => `${outer}:\n  ${inner}: x`],
  ] as const) {
    expect(refusal(name, write(key, 'polluted'))).toContain(`unknown key '${key}'`);
    expect([...maps.read(name, write('labels', key)).labels]).toEqual([[key, 'x']]);
  }
  expect('polluted' in {}).toBe(false);
});
