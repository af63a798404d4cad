import { command, flag, free, lazy, option, Options, SchemaError, sourceOf, switches, UsageError } from 'argclass';
import { defineAddOn, usageError, type AddOnSpec, type CommandModel, type Invocation } from 'argclass/extend';
import { runCli } from 'argclass/testing';
import { fails, mistake, ok, typeOf } from '../../../tests/support/cli.js';

class Deploy extends Options.define(
  {
    region: option({ required: true, choices: ['eu', 'us'] }),
    hosts: option({ multi: true }),
    files: free({ multi: true }),
  },
  { help: 'ship it', effect: 'write' },
) {
  run() {
    return 7;
  }
}

function programWith(...specs: Omit<AddOnSpec, 'name'>[]) {
  return Options.define(
    {
      jobs: option({ default: 1, env: 'JOBS', conflicts: ['serial'] }),
      serial: flag(),
      token: option({ secret: true, default: 'hunter2', choices: ['hunter2'] }),
      command: command(
        { Deploy, Later: lazy(async () => Deploy, { effect: 'write', hidden: true }) },
        { required: true },
      ),
    },
    { name: 'app', version: '1.2', use: specs.map((spec) => defineAddOn({ name: 'mine()', ...spec })) },
  );
}

const fieldOf = ({ commands }: Invocation, key: string) =>
  commands.flatMap(({ fields }) => fields).find((each) => each.key === key)!;
const DEPLOY = 'deploy --region eu';

describe('the model', () => {
  let model!: CommandModel;
  beforeAll(() => programWith({ check: (program) => void (model = program) }).usage());

  test('has the commands, lazy ones without loading them', async () => {
    expect(model).toMatchObject({ name: 'app', version: '1.2', path: [], needsSubcommand: true });
    expect(model.subcommands).toMatchObject([
      { name: 'deploy', help: 'ship it', effect: 'write' },
      { name: 'later', effect: 'write', hidden: true },
    ]);
    const later = (await model.subcommands[1].load())!;
    expect([later.path, later.effect, later.parent === model]).toEqual([['later'], 'write', true]);
    expect(later.fields[0]).toMatchObject({
      label: '--region',
      required: true,
      choices: [{ value: 'eu' }, { value: 'us' }],
    });
  });

  test('has the rules', () => {
    expect(model.groups.map(({ fields, max }) => [...fields.map(({ key }) => key), max])).toEqual([
      ['jobs', 'serial', 1],
    ]);
  });

  test('holds no secret, and cannot be changed', () => {
    expect(JSON.stringify(model.fields)).not.toContain('hunter2');
    expect(model.fields[0].default).toEqual(['1']);
    expect(() => Object.assign(model.fields[0], { required: true })).toThrow(TypeError);
  });
});

test('it adds options, which give up a name that the program has', () => {
  const use = [
    defineAddOn({
      name: 'licence()',
      options: () => ({ licence: flag({ short: 'l', help: 'print the licence' }), year: option({ default: 2024 }) }),
      answer: ({ options }) => (options.licence ? `MIT ${typeOf(options.year).is<number>()}` : undefined),
    }),
  ];
  const App = Options.define({ list: flag({ short: 'l' }), file: free({ required: true }) }, { use });
  expect(ok(App, '--licence --year 1999').helpText()).toBe('MIT 1999');
  expect(ok(App, '-l a')).toEqual({ list: true, file: 'a' });
  expect(App.usage()).toContain('print the licence');
});

test('it adds commands, and runs of its own, which need `main`', async () => {
  class Doctor extends Options.define({}, { standalone: true }) {
    run = () => 5;
  }
  const App = programWith({
    commands: () => ({ Doctor }),
    answer: (call) => (call.valueOf(fieldOf(call, 'serial')) ? () => 6 : undefined),
  });
  expect([(await runCli(App, ['doctor'])).exitCode, (await runCli(App, ['--serial'])).exitCode]).toEqual([5, 6]);
  for (const line of ['doctor', '--serial']) expect(() => ok(App, line)).toThrow('start the program with main');
});

describe('supplied values', () => {
  const variables = (input: string): Omit<AddOnSpec, 'name'> => ({
    supplyVariables: (call) => [{ field: fieldOf(call, 'jobs'), input, name: 'JOBS', file: '.env' }],
  });
  const config = (input: string): Omit<AddOnSpec, 'name'> => ({
    supplyConfig: (call) => [{ field: fieldOf(call, 'jobs'), input, key: 'build.jobs', file: 'app.ini' }],
  });
  const App = programWith(config('2'), variables('3'), variables('4'));

  test('have their strength, whatever the order of the add-ons', () => {
    expect([ok(App, `--jobs 9 ${DEPLOY}`).jobs, ok(App, DEPLOY, { JOBS: '8' }).jobs, ok(App, DEPLOY).jobs]).toEqual([
      9, 8, 3,
    ]);
    expect(sourceOf(ok(App, DEPLOY), 'jobs')).toEqual({ kind: 'env', name: 'JOBS', file: '.env' });
    expect(sourceOf(ok(programWith(config('2')), DEPLOY), 'jobs')).toEqual({ kind: 'config', file: 'app.ini' });
  });

  test('go through the type, unless a conflict drops them first', () => {
    const Broken = programWith(config('many'));
    expect(fails(Broken, DEPLOY).message).toBe("invalid value 'many' for build.jobs in app.ini: expected a number");
    expect(ok(Broken, `--serial ${DEPLOY}`).jobs).toBe(1);
  });

  test('are not asked for when help is', () => {
    const supplyConfig = jest.fn(() => []);
    ok(programWith({ supplyConfig }), '--help');
    expect(supplyConfig).not.toHaveBeenCalled();
  });

  test('may come late under `parseAsync` alone', async () => {
    const Slow = programWith({ supplyConfig: async (call) => config('5').supplyConfig!(call) });
    expect((await Slow.parseAsync(DEPLOY.split(' '), { env: {} })).jobs).toBe(5);
    expect(() => ok(Slow, DEPLOY)).toThrow(new SchemaError('mine(): is lazy or asynchronous; use parseAsync or main'));
  });

  test("may fail with one of argclass's codes", () => {
    const supplyConfig = () => {
      throw usageError('config', 'the vault is sealed', { hint: 'unseal it' });
    };
    expect(fails(programWith({ supplyConfig }), DEPLOY)).toMatchObject({ code: 'config', hint: 'unseal it' });
  });
});

test('it supplies a missing command and missing values, and may try again', async () => {
  const refusals: string[] = [];
  const App = programWith({
    chooseCommand: () => 'later',
    async supplyMissing(_, { missing, supply }) {
      for (const text of ['mars', 'us']) {
        try {
          await supply(missing()[0][0], text, { kind: 'argv', indexes: [] });
        } catch (error) {
          refusals.push((error as UsageError).message);
        }
      }
    },
  });
  expect((await App.parseAsync([])).command.region).toBe('us');
  expect(refusals).toEqual(["invalid value 'mars' for --region"]);
});

test('it sees what was typed', () => {
  let typed: unknown;
  const afterParse = (call: Invocation) => void (typed = [...call.typed()].map(([{ key }, parts]) => [key, ...parts]));
  ok(programWith({ afterParse }), `--serial ${DEPLOY} --hosts a --hosts=b c`);
  expect(typed).toEqual([
    ['serial', true],
    ['region', 'eu'],
    ['hosts', 'a', 'b'],
    ['files', 'c'],
  ]);
});

test('it warns, and wraps a run', async () => {
  const App = programWith({
    afterParse: ({ warn }) => warn('the vault is slow'),
    beforeRun: (_, { stdout }) => void stdout.write('before '),
    async around(_, { stdout }, next) {
      stdout.write(`${await next()} after`);
    },
  });
  expect(await runCli(App, DEPLOY.split(' '))).toEqual({
    exitCode: 7,
    stdout: 'before 7 after',
    stderr: 'app: warning: the vault is slow\n',
  });
});

test("an add-on's mistakes are named", () => {
  expect(() => defineAddOn({ name: 'mine()', suplyConfig() {} } as never)).toThrow("did you mean 'supplyConfig'?");
  expect(() => defineAddOn({} as never)).toThrow('give it an object with a `name`');
  expect(mistake(programWith({ steeredBy: ['jbos'] }))).toContain("mine(): unknown field 'jbos'");
  expect(mistake(programWith({ options: () => ({ a: switches({ b: '' }) }) }))).toContain('a flag() or an option()');
  expect(() => ok(programWith({ chooseCommand: () => 'deplyo' }))).toThrow("did you mean 'deploy'?");
  expect(() =>
    ok(programWith({ afterParse: (call) => void call.valueOf({ ...fieldOf(call, 'jobs') }) }), DEPLOY),
  ).toThrow('not a copy');
});

describe('`supply`', () => {
  const TYPED = { kind: 'argv', indexes: [] } as const;
  const FILE = { kind: 'config', file: 'app.ini' } as const;
  const supplying = (key: string, source: typeof TYPED | typeof FILE, ...inputs: string[]) => {
    const supplyMissing: AddOnSpec['supplyMissing'] = (call, { supply }) =>
      inputs.forEach((input) => void supply(fieldOf(call, key), input, source));
    return Options.define(
      { jobs: option({ default: 1, env: 'JOBS' }), hosts: option({ minCount: key === 'hosts' ? 2 : 0 }) },
      { use: [defineAddOn({ name: 'mine()', supplyMissing })] },
    );
  };

  test.each([TYPED, FILE])('leaves what another source gave, and may replace its own, as $kind', (source) => {
    const App = supplying('jobs', source, '2', '3');
    expect([ok(App, '--jobs 9').jobs, ok(App, '', { JOBS: '8' }).jobs, ok(App).jobs]).toEqual([9, 8, 3]);
  });

  test('replaces a list that is too short, unless its source is weaker', () => {
    expect(ok(supplying('hosts', TYPED, 'a,b'), '--hosts a').hosts).toEqual(['a', 'b']);
    expect(fails(supplying('hosts', FILE, 'x,y'), '--hosts a').code).toBe('missing-required');
  });

  test('passes over a field of a command that was not chosen', async () => {
    const App = programWith({
      async supplyMissing({ commands }, { supply }) {
        const later = await commands[0].subcommands[1].load();
        await supply(later!.fields[1], 'x', TYPED);
      },
    });
    expect((await App.parseAsync(DEPLOY.split(' '), { env: {} })).command.hosts).toEqual([]);
  });
});

describe('a hook in plain JavaScript', () => {
  const loose = (spec: object) => programWith(spec);

  test.each(['options', 'commands', 'answer', 'supplyVariables', 'supplyConfig'])('%s may give nothing', (hook) => {
    for (const nothing of [undefined, null]) expect(ok(loose({ [hook]: () => nothing }), DEPLOY).jobs).toBe(1);
  });

  test.each<[object, string]>([
    [{ commands: async () => ({ Deploy }) }, 'mine(): `commands` cannot be asynchronous'],
    [{ options: () => Promise.reject(new Error('late')) }, 'mine(): `options` cannot be asynchronous'],
    [{ commands: { Deploy } }, 'mine(): make `commands` a function'],
    [{ commands: () => ({ Gone: undefined }) }, 'mine().Gone: is not a class'],
    [{ answer: () => 1 }, 'mine(): have `answer` return a string'],
    [
      { supplyConfig: () => ({ jobs: 2 }) },
      'mine(): have `supplyConfig` return an array of { field, input, key, file }',
    ],
    [{ supplyConfig: (call: Invocation) => [{ field: fieldOf(call, 'jobs'), input: '2' }] }, 'mine(): have'],
    [
      { supplyVariables: (call: Invocation) => [{ field: fieldOf(call, 'jobs'), input: 2, name: 'N' }] },
      'mine(): have',
    ],
  ])('is blamed for its mistake, %#', (spec, message) => {
    expect(() => ok(loose(spec), DEPLOY)).toThrow(SchemaError);
    expect(() => ok(loose(spec), DEPLOY)).toThrow(message);
  });

  test('`check` is waited for, where that can be done', async () => {
    const [Sound, Broken] = [async () => {}, () => Promise.reject(new SchemaError('no'))].map((check) =>
      loose({ check }),
    );
    expect((await Sound.parseAsync(DEPLOY.split(' '), { env: {} })).jobs).toBe(1);
    await expect(Broken.parseAsync(DEPLOY.split(' '))).rejects.toThrow('no');
    expect(() => ok(Sound, DEPLOY)).toThrow('mine(): is lazy or asynchronous');
  });
});
