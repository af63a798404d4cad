import { readFileSync } from 'node:fs';
import os from 'node:os';
import { basename, join } from 'node:path';
import { command, flag, flatten, lazy, option, Options } from 'argclass';
import { breakingChanges, describe as describeClass, manPage, markdown, type Description } from 'argclass/docs';
import { keyValue } from 'argclass/values';
import { z } from 'zod';
import { EveryType } from './every-type.js';
import { EveryKey } from './every-key.js';
import { Forge } from './forge.js';

const stored = (name = 'forge') => JSON.parse(readFileSync(join(__dirname, `fixtures/${name}-v1.json`), 'utf8'));

async function defaultsOf(target: new () => object) {
  const { fields } = (await describeClass(target)).command;
  return Object.fromEntries(fields.filter(({ asks }) => !asks).map((field) => [field.key, field.default]));
}

describe('version 1 of the format', () => {
  test('is what describe writes', async () => expect(await describeClass(Forge)).toMatchObject(stored()));

  test('is plain JSON', async () => {
    const description = await describeClass(Forge);
    expect(JSON.parse(JSON.stringify(description))).toEqual(description);
  });

  test('is still read', async () => {
    expect(breakingChanges(stored(), await describeClass(Forge))).toEqual([]);
    expect(breakingChanges(stored(), await describeClass(Options.define({})))).toContain(
      "forge: the command 'make' is gone",
    );
  });

  test('as release 1.0 wrote it, shows no change in the same program', async () => {
    expect(breakingChanges(stored('every-type'), await describeClass(EveryType))).toEqual([]);
  });

  test('has the later keys where they apply', async () => {
    const description = await describeClass(EveryKey);
    expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
    expect(breakingChanges(description, description)).toEqual([]);
    const { fields, subcommands, ...root } = description.command;
    expect(root).toMatchObject({
      emptyIsError: true,
      overrides: [{ field: 'pretty', other: 'tag' }],
      implies: [{ cause: 'pretty', field: 'color', value: ['true'] }],
    });
    expect(Object.fromEntries(fields.map((field) => [field.key, field]))).toMatchObject({
      case: { kind: 'flag', default: ['smart'], switches: [{ value: 'ignore', names: ['--ignore', '-i'] }, {}, {}] },
      color: { negations: ['--plain'], negativeEnv: 'NO_COLOR' },
      tag: { greedy: true },
      exec: { until: ';' },
      others: { unknown: true },
    });
    expect(subcommands).toMatchObject([
      { name: 'search', command: { effect: 'read', fields: [{}, {}, { afterDashes: true }, {}] } },
      { name: 'login', standalone: true },
      { name: 'purge', command: { effect: 'destructive' } },
      { name: 'plugin', external: 'all' },
    ]);
  });

  test('may have keys that this release does not know', () => {
    const later = stored();
    later.extra = later.command.fields[0].extra = true;
    expect(breakingChanges(later, stored())).toEqual([]);
  });
});

describe('a description that cannot be read', () => {
  const refusal = (value: unknown) => () => breakingChanges(value as Description, stored());

  test('from a later release', () => {
    expect(refusal({ formatVersion: 2 })).toThrow('formatVersion 2, and this argclass reads up to 1; upgrade argclass');
  });

  test.each([
    [null, 'it has no formatVersion'],
    ['{}', 'parse the JSON first'],
    [Promise.resolve(), 'await describe()'],
  ])('%p', (value, advice) => expect(refusal(value)).toThrow(`\`before\` is not a description: ${advice}`));

  test.each<[string, (description: ReturnType<typeof stored>) => unknown]>([
    ['formatVersion must be 1', (it) => (it.formatVersion = '1')],
    ['command.fields[1].names is missing', (it) => delete it.command.fields[1].names],
    ['command.fields[0].types is empty', (it) => (it.command.fields[0].types = [])],
    ['command.defaultSubcommand is not one of its', (it) => (it.command.defaultSubcommand = 'x')],
    ["command has a rule about 'x'", (it) => it.command.needs.push({ cause: 'x', field: 'color' })],
    ['command.subcommands[0].command is not the depth', (it) => (it.command.subcommands[0].command = 1)],
  ])('%s', (fault, spoil) => {
    const description = stored();
    spoil(description);
    expect(refusal(description)).toThrow(`\`before\` is not a valid description: ${fault}`);
  });

  test('a value of the wrong kind is named, wherever it is', async () => {
    const description = await describeClass(EveryKey);
    const spoilEach = (holder: Record<string, unknown>) => {
      for (const [key, value] of Object.entries(holder)) {
        holder[key] = [{}];
        expect(refusal(description)).toThrow(/^`before` is not a valid description: \S+ (must be|is missing)/);
        holder[key] = value;
        if (value && typeof value === 'object') spoilEach(value as Record<string, unknown>);
      }
    };
    spoilEach(description as never);
  });
});

describe('defaults', () => {
  afterEach(() => void delete process.env.ARGCLASS_PROBE);

  test('are the words that would give them', async () => {
    class Cli {
      @option() jobs = 1;
      @option() none: string[] = [];
      @option() tags = new Set(['a', 'b']);
      @option({ type: keyValue(String, Number) }) sizes = new Map([['s', 1]]);
      @option({ type: [Number, Number], default: '01,2' }) point!: [number, number];
      @option() since = new Date(0);
      @option({ type: (text) => ({ text }) }) opaque = { text: 'x' };
    }
    expect(await defaultsOf(Cli)).toEqual({
      jobs: ['1'],
      none: null,
      tags: ['a', 'b'],
      sizes: ['s=1'],
      point: ['1', '2'],
      since: ['1970-01-01T00:00:00.000Z'],
      opaque: 'unknown',
    });
  });

  test('an initialiser gives what it would with no variable set', async () => {
    process.env.ARGCLASS_PROBE = 'leak';
    class Inner {
      @option() mode = process.env.ARGCLASS_PROBE ?? 'plain';
    }
    class Cli {
      @option() user = process.env.ARGCLASS_PROBE;
      @option({ env: 'ARGCLASS_PROBE' }) name = 'fixed';
      @flatten(Inner) inner!: Inner;
    }
    expect(await defaultsOf(Cli)).toEqual({ user: null, name: ['fixed'], 'inner.mode': ['plain'] });
    expect(await markdown(Cli)).toContain('- `--user USER`\n');
    expect(await markdown(Cli)).toContain('- `--mode MODE`: (default: plain)\n');
    expect(await manPage(Cli)).not.toContain('leak');
  });

  test('one that depends on the folder, the machine or the time is unknown', async () => {
    class Cli {
      @option() folder = process.cwd();
      @option() project = basename(process.cwd());
      @option() cache = join(os.tmpdir(), 'x');
      @option() jobs = os.availableParallelism();
      @option() year = new Date().getFullYear();
      @option() seed = Math.random();
    }
    expect(Object.values(await defaultsOf(Cli))).toEqual(new Array(6).fill('unknown'));
    expect(await markdown(Cli)).not.toContain('default');
  });

  test('so is a long value of a variable, or a local path, that was read before the class was built', async () => {
    process.env.ARGCLASS_PROBE = 'a-long-access-key';
    const Cli = Options.define({
      auth: option({ default: `Bearer ${process.env.ARGCLASS_PROBE}` }),
      out: option({ default: join(process.cwd(), 'out') }),
      config: option({ default: join(os.homedir(), '.rc') }),
    });
    expect(await defaultsOf(Cli)).toEqual({ auth: 'unknown', out: 'unknown', config: 'unknown' });
  });

  test('a class that needs a variable has only its `default` keys known, and the process is put back', async () => {
    process.env.ARGCLASS_PROBE = 'leak';
    class Cli {
      @option() user = process.env.ARGCLASS_PROBE!.trim();
      @option({ default: 1 }) jobs!: number;
    }
    const surroundings = () => [process.env, process.cwd, Date, os.homedir];
    const before = surroundings();
    expect(await defaultsOf(Cli)).toEqual({ user: 'unknown', jobs: ['1'] });
    surroundings().forEach((each, index) => expect(each).toBe(before[index]));
  });

  test('nothing of a secret is written', async () => {
    const Cli = Options.define({
      pin: option({ secret: true, choices: ['s3', 's4'], default: 's3', bare: 's4', choiceHelp: { s3: 'first' } }),
      key: option({ secret: true, type: z.enum(['s3', 's4']).default('s4') }),
      demo: flag({ implies: { pin: 's4' } }),
      mode: option({ choices: ['s5'], default: 's5' }),
    });
    for (const text of [JSON.stringify(await describeClass(Cli)), await markdown(Cli), await manPage(Cli)]) {
      expect(text).not.toMatch(/s3|s4/);
      expect(text).toContain('s5');
    }
  });
});

test("the name is the program's own, never that of the running script", async () => {
  const nameOf = async (spec: object) => (await describeClass(Options.define({}, spec))).name;
  expect(await nameOf({})).toBeNull();
  expect(await nameOf({ package: { version: '1' } })).toBeNull();
  expect(await nameOf({ package: { name: '@acme/tool' } })).toBe('tool');
});

test('lazy commands that never end are an error', async () => {
  const endless = (): new () => object => Options.define({ command: command({ More: lazy(async () => endless()) }) });
  await expect(describeClass(endless())).rejects.toThrow('is over 32 commands deep');
});
