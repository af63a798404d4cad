import { command, flag, free, lazy, option, Options, program, subcommand, switches } from 'argclass';
import type { CommandOf, RunContext } from 'argclass';
import { completions } from 'argclass/completions';
import { defineAddOn } from 'argclass/extend';
import { mcp } from 'argclass/mcp';
import { confirm, prompts } from 'argclass/prompts';
import { runCli } from 'argclass/testing';
import { duration, integer, list } from 'argclass/values';
import { z } from 'zod';
import { mistake } from '../../../tests/support/cli.js';
import { commandLineFor } from '../src/command-line.js';
import { definitionOf } from '../src/definition.js';
import { callIn, probe, toolsOf } from './in-process.js';

class Printing extends Options {
  run({ stdout }: RunContext) {
    stdout.write(JSON.stringify(this));
  }
}

const read = (name?: string) => Options.define({}, { effect: 'read', name });
const rootWith = (commands: Record<string, new () => object>) =>
  Options.define({ command: command(commands) }, { name: 'app', use: [probe, mcp()] });
const namesOf = async (target: new () => object) => (await toolsOf(target)).map(({ name }) => name);

/** The last tool of a program: its definition, and a way to call it. */
async function open(target: new () => object, beside?: string[], env?: Record<string, string>) {
  const tool = (await toolsOf(target, beside, env)).at(-1)!;
  const definition = definitionOf(tool);
  const properties = definition.inputSchema.properties as Record<string, Record<string, unknown>>;
  const call = async (input: Record<string, unknown>) => {
    const { refusal, exitCode, stdout, stderr } = await callIn(target, tool, input);
    return exitCode ? (refusal ?? stderr) : JSON.parse(stdout);
  };
  return { ...definition, properties, required: definition.inputSchema.required, call };
}

describe('which commands are served', () => {
  test('those with an effect that can be named and can run by themselves', async () => {
    const Group = Options.define({ command: command({ inner: read() }, { default: 'inner' }) }, { effect: 'read' });
    const Optional = Options.define({ command: command({ inner: read() }) }, { effect: 'write' });
    const Hidden = Options.define({ command: command({ inner: read() }) }, { hidden: true, effect: 'read' });
    const commands = {
      silent: Options.define({}),
      group: Group,
      optional: Optional,
      hidden: Hidden,
      plugin: Options.define({ words: free({ multi: true }) }, { effect: 'read' }),
      byEntry: lazy(async () => Options.define({}), { help: '', effect: 'read' }),
      byClass: lazy(async () => read(), { help: '' }),
      unseen: lazy((): Promise<typeof Options> => Promise.reject(new Error('loaded')), { help: '', hidden: true }),
    };
    const App = Options.define(
      { command: command(commands, { external: { command: 'plugin' } }) },
      { name: 'app', effect: 'read', use: [probe, mcp(), completions()] },
    );
    expect(await namesOf(App)).toEqual(['app', 'group_inner', 'optional', 'optional_inner', 'by-entry', 'by-class']);
  });

  test('a name has only the characters that clients accept, and no two are the same', async () => {
    const nested = Options.define({ command: command({ add: read() }) }, { name: 'tag' });
    const long = 'x'.repeat(70);
    const names = await namesOf(
      rootWith({ a: read('db:migrate'), b: nested, c: read('tag_add'), d: read(long + 1), e: read(long + 2) }),
    );
    const hashed = (stem: string) => expect.stringMatching(new RegExp(`^${stem}_[0-9a-f]{8}$`));
    expect(names).toEqual(['db_migrate', hashed('tag_add'), hashed('tag_add'), hashed('x{55}'), hashed('x{55}')]);
    expect(new Set(names).size).toBe(5);
  });

  test("the author's mistakes are named", async () => {
    expect(mistake(Options.define({}, { use: [mcp()] }))).toMatch(/no command can be served.*`effect`/);
    expect(mistake(Options.define({ mcp: flag() }, { effect: 'read', use: [mcp()] }))).toMatch(/--mcp of its own/);
    expect(() => mcp({ include: ['list'] } as never)).toThrow('call it as mcp()');
    const serve = async (member: new () => object, options = {}) =>
      (await runCli(Options.define({ command: command({ member }) }, { use: [mcp(options)] }), ['--mcp'])).stderr;
    expect(await serve(Options.define({}))).toMatch(/SchemaError.*no command can be served/);
    expect(await serve(read(), { include: () => false })).toMatch(/SchemaError.*`include` leaves no command/);
    expect(() => Options.define({}, { effect: 'read', use: [mcp()] }).parse(['--mcp'])).toThrow(/through main/);
  });

  test('a command line that would not serve what it seems to is refused', async () => {
    const Write = Options.define({ file: free() }, { effect: 'write' });
    const App = Options.define(
      { command: command({ write: Write, show: Write }, { default: 'write' }) },
      { name: 'app', envPrefix: 'APP', use: [mcp()] },
    );
    const errorOf = async (...words: string[]) => (await runCli(App, words)).stderr;
    expect(await errorOf('--mcp', 'read')).toContain('hint: write --mcp=read, with an equals sign');
    expect(await errorOf('--mcp', 'show')).toContain("cannot be used with 'show'");
    expect(await errorOf('--mcp=read')).toMatch(/--mcp=read leaves no command to serve\nhint: --mcp=write would/);
    expect((await runCli(App, ['--help'])).stdout).not.toContain('APP_MCP');
  });
});

test('someone who starts the server at a terminal is told what it is waiting for', async () => {
  const App = Options.define({}, { name: 'app', effect: 'read', use: [mcp()] });
  expect(await runCli(App, ['--mcp'])).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  const { stderr } = await runCli(App, ['--mcp'], { terminal: { columns: 80 } });
  expect(stderr).toMatch(/^app: waiting for an MCP client .* with the tools app;/);
});

describe("a tool's input", () => {
  const settings = defineAddOn({ name: 'settings', steeredBy: ['config'], options: () => ({ extra: flag() }) });

  @subcommand({ help: 'send it', discussion: 'In full.', effect: 'write' })
  class Deploy extends Printing {
    @free({ required: true, help: 'what to send' }) targetName!: string;
    @option({ type: integer({ min: 1, max: 9 }), details: 'More.' }) jobs = 2;
    @option({ choices: ['dev', 'live', 'test'], choiceHelp: { live: 'for real', test: false } }) stage = 'dev';
    @option({ type: duration(), default: '90s' }) wait!: number;
    @option({ type: list(Number) }) ports = [80, 443];
    @option() labels = new Map([['a', 'b=c']]);
    @option() region?: string;
    @switches({ fast: 'skip checks', slow: 'check', debug: { hidden: true } }) pace?: 'fast' | 'slow' | 'debug';
    @flag({ hidden: true }) internal = false;
    @flag({ exit: () => 'MIT' }) licence = false;
    @free({ unknown: true }) others: string[] = [];
  }
  @subcommand({ standalone: true, effect: 'write' })
  class Login extends Printing {}
  const Commands = { Login, Deploy };

  @program({ name: 'app', version: '1', use: [probe, mcp(), settings] })
  class App {
    @free({ required: true }) project!: string;
    @option({ required: true, secret: true, env: 'TOKEN' }) token!: string;
    @option({ required: true, env: 'REGION' }) region!: string;
    @option() config?: string;
    @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
  }
  const env = { TOKEN: 'hunter2', REGION: 'north' };

  test("has its own fields and its parents', and nothing that is kept from an agent", async () => {
    const { name, description, annotations, properties, required } = await open(App);
    expect({ name, description, annotations }).toEqual({
      name: 'deploy',
      description: 'send it\n\nIn full.',
      annotations: { readOnlyHint: false },
    });
    expect(properties).toEqual({
      'target-name': { type: 'string', description: 'what to send' },
      jobs: { type: 'integer', minimum: 1, maximum: 9, default: 2, description: '(1 to 9)\n\nMore.' },
      stage: { type: 'string', enum: ['dev', 'live'], default: 'dev', description: '(live: for real)' },
      wait: { type: 'string', default: '90s', description: '(such as 30s or 1h30m)' },
      ports: { type: 'array', items: { type: 'number' }, description: "(separated by: ',') (default: 80,443)" },
      labels: { type: 'object', additionalProperties: { type: 'string' }, default: { a: 'b=c' } },
      region: { type: 'string' },
      pace: { type: 'string', enum: ['fast', 'slow'], description: '(fast: skip checks) (slow: check)' },
      project: { type: 'string' },
      'app-region': { type: 'string' },
    });
    expect(required).toEqual(['target-name', 'project', 'app-region']);
  });

  test('does not require what a variable gives, nor what a standalone command does without', async () => {
    expect((await open(App, [], env)).required).toEqual(['target-name', 'project']);
    const [login] = await toolsOf(App);
    expect(definitionOf(login).inputSchema.required).toEqual(['project']);
    expect((await callIn(App, login, { project: 'deploy' })).words).toEqual(['deploy', 'login']);
  });

  test('gives each of two fields with one name its own value', async () => {
    const tool = (await toolsOf(App))[1];
    const { words } = await callIn(App, tool, { project: 'p', 'target-name': 't', region: 'in', 'app-region': 'out' });
    expect(words).toEqual(['--region=out', 'p', 'deploy', '--region=in', 't']);
  });

  test('a required secret comes from a variable or from beside --mcp, and is never shown', async () => {
    const input = { project: 'p', 'target-name': 't', 'app-region': 'r' };
    expect(await (await open(App)).call(input)).toMatch(/missing required argument: --token\n.*set TOKEN/);
    const tool = await open(App, ['--token=hunter2']);
    expect(await tool.call(input)).toMatchObject({ targetName: 't' });
    expect(await tool.call({ ...input, jobs: 10 })).toMatch(/invalid value '10' for --jobs: must be 1 to 9/);
    expect(JSON.stringify([tool, await tool.call({ ...input, jobs: 10 })])).not.toContain('hunter2');
  });

  test.each(['token', 'internal', 'licence', 'others', 'config', 'extra', 'mcp', 'help', 'version', 'project'])(
    '%s is refused',
    async (name) => {
      const { call } = await open(App, ['fixed'], env);
      expect(await call({ 'target-name': 't', [name]: 'x' })).toBe(`unknown property '${name}'`);
    },
  );

  test.each([
    [{ jobs: '3' }, "invalid value '3' for jobs: expected an integer"],
    [{ region: 3 }, "invalid value '3' for region: expected a string"],
    [{ ports: [null] }, "invalid value 'null' for ports: a command line has no null"],
    [{ internal: null }, "unknown property 'internal'"],
    [{ project: null }, 'missing required argument: PROJECT'],
    [{ region: ['a'] }, 'invalid value \'["a"]\' for region: expected a string'],
    [{ region: 'a\0b' }, "invalid value 'a\\x00b' for region: an argument cannot contain the character NUL"],
    [{ region: '\ud800' }, "invalid value '\\ud800' for region: an argument cannot contain half of a surrogate pair"],
    [{ stage: 'TEST' }, "invalid value 'TEST' for stage"],
    [{ pace: 'debug' }, "invalid value 'debug' for pace"],
    [{ ports: 80 }, "invalid value '80' for ports: expected an array"],
    [{ labels: ['a=b'] }, 'invalid value \'["a=b"]\' for labels: expected an object'],
    [{ labels: { 'a=b': 'c' } }, "invalid value 'a=b' for labels: a key must not be empty or contain '='"],
    [{ labels: {} }, 'no command line can give --labels that value'],
  ])('%j is refused with its reason', async (input, message) => {
    const { call } = await open(App, [], env);
    expect(await call({ project: 'p', 'target-name': 't', ...input })).toBe(message);
  });

  test('takes null for a property that was left out', async () => {
    const { call, properties } = await open(App, [], env);
    const nulls = Object.fromEntries(Object.keys(properties).map((name) => [name, null]));
    const input = { project: 'p', 'target-name': 't' };
    expect(await call({ ...nulls, ...input })).toEqual(await call(input));
    expect(await call({ ...nulls, ...input })).toMatchObject({ targetName: 't', jobs: 2, ports: [80, 443] });
  });

  test("the command's name is not taken for a positional that is missing", async () => {
    expect(await (await open(App, [], env)).call({ 'target-name': 't' })).toBe('missing required argument: PROJECT');
  });
});

test("a property's name is one that a model's API accepts, and the field's own spelling works too", async () => {
  const long = 'x'.repeat(70);
  @program({ effect: 'read', use: [probe, mcp()] })
  class App extends Printing {
    @option({ long: 'größe' }) size?: string;
    @option({ long: 'c++' }) plus?: string;
    @option({ long: 'c__' }) plain?: string;
    @option({ long: `${long}1` }) first?: string;
    @option({ long: `${long}2` }) second?: string;
  }
  const { properties, call } = await open(App);
  const names = Object.keys(properties);
  const hashed = (stem: string) => expect.stringMatching(new RegExp(`^${stem}_[0-9a-f]{8}$`));
  expect(names).toEqual(['gro_e', hashed('c__'), 'c__', hashed('x{55}'), hashed('x{55}')]);
  expect([properties.gro_e.title, properties.c__.title]).toEqual(['größe', undefined]);
  for (const each of [names, ['größe', 'c++', 'c__', `${long}1`, `${long}2`]]) {
    const input = Object.fromEntries(each.map((name, place) => [name, String(place)]));
    expect(await call(input)).toEqual({ size: '0', plus: '1', plain: '2', first: '3', second: '4' });
  }
  expect(await call({ gro_e: 'a', größe: 'b' })).toBe("'gro_e' and 'größe' are the same property; give one of them");
});

describe('rules', () => {
  @program({ effect: 'read', use: [probe, mcp()], groups: [{ fields: ['name', 'id'], min: 1, max: 1 }] })
  class Find extends Printing {
    @option() name?: string;
    @option({ requires: ['json'] }) id?: string;
    @flag({ overrides: ['text'] }) json = false;
    @flag({ implies: { name: 'all' } }) text = false;
  }

  test('are in the description', async () => {
    expect((await open(Find)).description).toBe(
      'Give exactly 1 of name, id. Give at most 1 of json, text. With id, give json too. ' +
        'Giving text changes the default of name.',
    );
  });

  test('name both fields where one would cancel the other', async () => {
    const { call } = await open(Find);
    expect(await call({ name: 'x', json: true, text: true })).toBe('--json cannot be used with --text');
  });

  test('leave out what would undo an option beside --mcp', async () => {
    const { properties, description } = await open(Find, ['--json', '--name=x']);
    expect([properties, description]).toEqual([{}, undefined]);
  });
});

test('a value that has no words is not replaced by that of another source', async () => {
  @program({ name: 'app', syntax: 'gnu', envPrefix: 'APP', effect: 'read', use: [probe, mcp()] })
  class App extends Printing {
    @flag() force = false;
    @option() tags: string[] = [];
  }
  const input = { force: false, tags: [] };
  expect(await (await open(App, [], { APP_FORCE: 'no' })).call(input)).toEqual(input);
  const { call } = await open(App, [], { APP_FORCE: 'yes', APP_TAGS: 'a' });
  expect(await call(input)).toContain('no command line can clear force, tags');
  expect(await call({})).toEqual({ force: true, tags: ['a'] });
});

test('a tuple has `items` too, and an option may be `true` or `false` where its names alone give that', async () => {
  @program({ effect: 'read', use: [probe, mcp()] })
  class App {
    @option({ type: [String, Number], multi: true }) at: [string, number][] = [];
    @option({ bare: true, negatable: true }) shell?: string | boolean;
  }
  const { properties } = await open(App);
  const parts = [{ type: 'string' }, { type: 'number' }];
  expect(properties.at.items).toMatchObject({ prefixItems: parts, items: { anyOf: parts }, maxItems: 2 });
  expect(properties.shell).toEqual({ anyOf: [{ type: 'string' }, { type: 'boolean' }] });
});

test('a variable cannot move a value to another positional', async () => {
  @program({ effect: 'read', use: [probe, mcp()] })
  class Copy extends Printing {
    @free() from?: string;
    @free({ required: true, env: 'TO' }) to!: string;
  }
  expect(await (await open(Copy)).call({ to: 'b' })).toEqual({ to: 'b' });
  const { call } = await open(Copy, [], { TO: 'c' });
  expect(await call({ to: 'b' })).toBe('missing required argument: FROM (required with TO)');
});

describe('with prompts()', () => {
  const programWith = (effect: 'write' | 'destructive', fields = {}) => {
    @subcommand({ effect })
    class Wipe {
      async run(context: RunContext) {
        context.stdout.write(String(await confirm(context, 'Really?')));
      }
    }
    return Options.define({ ...fields, command: command({ Wipe }) }, { name: 'app', use: [probe, mcp(), prompts()] });
  };

  test("a destructive tool has its consent, through the add-on's --yes or the program's", async () => {
    const tool = await open(programWith('destructive'));
    expect([tool.properties, await tool.call({})]).toEqual([{}, true]);
    expect(await (await open(programWith('destructive', { yes: flag() }))).call({})).toBe(true);
  });

  test('any other tool has none, unless --yes is given beside --mcp', async () => {
    expect(await (await open(programWith('write'))).call({})).toContain('--yes is needed');
    expect(await (await open(programWith('write'), ['--yes'])).call({})).toBe(true);
  });
});

describe('a Standard Schema', () => {
  const point = z.object({ x: z.number() }).meta({ id: 'a/point' });
  const tree = z.object({
    at: point,
    get children() {
      return z.array(tree).optional();
    },
  });
  @program({ effect: 'read', use: [probe, mcp()] })
  class Draw extends Printing {
    @option({ type: tree, multi: true }) trees: z.infer<typeof tree>[] = [];
    @option({ type: z.union([z.string(), z.number()]) }) label?: string | number;
    @option({ type: z.union([z.literal('auto'), z.number()]) }) width?: 'auto' | number;
  }

  test('has its references written out, as they would point elsewhere inside the input', async () => {
    const at = { type: 'object', properties: { x: { type: 'number' } }, required: ['x'] };
    expect((await open(Draw)).properties.trees.items).toEqual({
      type: 'object',
      properties: { at, children: { type: 'array', items: { type: 'object' } } },
      required: ['at'],
    });
  });

  test('gets data as it was sent, unless it would take that for a string', async () => {
    const { call } = await open(Draw);
    const input = { trees: [{ at: { x: 1 }, children: [{ at: { x: -2 } }] }], label: '5', width: 5 };
    expect(await call(input)).toEqual(input);
    expect(await call({ label: 5 })).toMatch(/for label: on a command line it would be read as a string/);
    expect(await call({ trees: [{ at: { x: 1 }, children: [{}] }] })).toMatch(/for --trees: children\.0\.at/);
  });
});

test("what it says follows the program's catalogue", async () => {
  const text = { mcp: { unknownProperty: () => 'inconnu' }, json: { notString: 'pas un texte' } };
  const { call } = await open(Options.define({ a: option() }, { effect: 'read', text, use: [probe, mcp()] }));
  expect([await call({ b: 1 }), await call({ a: 1 })]).toEqual(['inconnu', "invalid value '1' for a: pas un texte"]);
});

test('a positional that no -- can protect is refused with the reason', async () => {
  const fields = { paths: free({ multi: true }), extra: free({ afterDashes: true }) };
  const tool = (await toolsOf(Options.define(fields, { name: 'app', effect: 'read', use: [probe, mcp()] })))[0];
  expect(() => commandLineFor(tool, { paths: ['-x'] }, 1)).toThrow(
    expect.objectContaining({ field: 'paths', hint: 'it would be read as an option or a response file' }),
  );
});
