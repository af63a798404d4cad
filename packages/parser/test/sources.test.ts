import { command, flag, free, option, Options, program, sourceOf, type CommandOf } from 'argclass';
import { fails, mistake, ok } from '../../../tests/support/cli.js';

class Deploy {
  @flag() force = false;
  @option({ long: 'dry-zone' }) zone?: string;
  @free() target?: string;
}
const Commands = { DeployAll: Deploy };
@program({ envPrefix: 'APP', version: '1' })
class App extends Options {
  @option({ short: 'j', default: '2', type: Number }) jobs!: number;
  @option({ env: 'EDITOR' }) editor?: string;
  @option({ env: false }) local?: string;
  @option() tags = ['default'];
  @option({ separator: ':' }) path: string[] = [];
  @option({ type: [Number, Number] }) size?: [number, number];
  @flag({ short: 'v' }) verbose = 0;
  @flag() cache = true;
  @flag({ exit: () => 'text' }) show = false;
  @command(Commands) command?: CommandOf<typeof Commands>;
}

describe('a variable that two fields would read', () => {
  const root = (fields: object, below: object, spec = {}) =>
    Options.define(
      { ...fields, command: command({ Deploy: Options.define(below as never, { name: 'deploy', ...spec }) }) },
      { name: 'app', envPrefix: 'APP' },
    );

  test.each<[object, object, string]>([
    [{ deployForce: flag() }, { force: flag() }, 'app deploy.force: APP_DEPLOY_FORCE is taken by app.deployForce'],
    [{ a: flag({ long: 'x.y' }), xY: flag() }, {}, 'app.xY: APP_X_Y is taken by app.a'],
    [
      {},
      { a: option({ long: 'in' }), in: free({ env: true }) },
      'app deploy.in: APP_DEPLOY_IN is taken by app deploy.a',
    ],
  ])('is a mistake where it is derived from different names: %#', (fields, below, message) => {
    expect(mistake(root(fields, below))).toBe(message + '; give one its own `env`');
  });

  test('is shared where it is written out, or where one name is under one prefix', () => {
    const written = root({ deployForce: flag() }, { force: flag({ env: 'APP_DEPLOY_FORCE' }) });
    expect(ok(written, 'deploy', { APP_DEPLOY_FORCE: '1' })).toEqual({ deployForce: true, command: { force: true } });
    const repeated = root({ force: flag() }, { force: flag() }, { envPrefix: 'APP' });
    expect(ok(repeated, 'deploy', { APP_FORCE: '1' })).toEqual({ force: true, command: { force: true } });
  });
});

test('the command line beats the environment, which beats the default', () => {
  const env = { APP_JOBS: '3' };
  const parses = [ok(App, '-v -j 4 --jobs=5', env), ok(App, '', env), ok(App)];
  expect(parses.map((app) => [app.jobs, sourceOf(app, 'jobs')])).toEqual([
    [5, { kind: 'argv', indexes: [1, 3] }],
    [3, { kind: 'env', name: 'APP_JOBS' }],
    [2, { kind: 'default' }],
  ]);
});

test('sourceOf reads a subcommand and a hand-built instance, and refuses a name that is no field', () => {
  expect(sourceOf(ok(App, 'deploy-all x').command!, 'target')).toEqual({ kind: 'argv', indexes: [1] });
  expect(sourceOf(new App(), 'jobs')).toEqual({ kind: 'default' });
  // @ts-expect-error -- no such field
  expect(() => sourceOf(ok(App), 'job')).toThrow("App: unknown field 'job'; did you mean 'jobs'?");
});

test('a derived name is the prefix, the command path and the long name', () => {
  const env = { APP_DEPLOY_ALL_FORCE: 'yes', APP_DEPLOY_ALL_DRY_ZONE: 'eu', APP_DEPLOY_ALL_TARGET: 'x', EDITOR: 'vi' };
  expect(ok(App, 'deploy-all', env)).toMatchObject({
    editor: 'vi',
    command: { force: true, zone: 'eu', target: undefined },
  });
  expect(ok(Options.define({ dryRun: flag({ env: true }) }), '', { DRY_RUN: '1' }).dryRun).toBe(true);
});

test('help, version and exit flags, and env: false, read no variable', () => {
  const app = ok(App, '', { APP_HELP: '1', APP_VERSION: '2.0', APP_SHOW: '1', APP_LOCAL: 'x' });
  expect([app.helpRequested(), app.local]).toEqual([false, undefined]);
});

test('an empty variable is unset, and an overridden one is not read', () => {
  expect(ok(App, '', { APP_JOBS: '' }).jobs).toBe(2);
  expect(ok(App, '-j1', { APP_JOBS: 'bad' }).jobs).toBe(1);
});

test('a bad variable is named', () => {
  expect(fails(App, '', { APP_JOBS: 'bad' })).toMatchObject({
    code: 'invalid-value',
    message: "invalid value 'bad' for environment variable APP_JOBS: expected a number",
    index: undefined,
    field: 'jobs',
  });
});

test('a flag reads a boolean, and a counter a count', () => {
  expect(ok(App, '', { APP_CACHE: 'false', APP_VERBOSE: '3' })).toMatchObject({ cache: false, verbose: 3 });
  expect(ok(App, '', { APP_VERBOSE: 'true' }).verbose).toBe(1);
  expect(ok(App, 'deploy-all', { APP_DEPLOY_ALL_FORCE: 'false' }).command!.force).toBe(false);
});

test('a list splits at its separator, else at commas, and is replaced and never extended', () => {
  const env = { APP_TAGS: 'a,b', APP_PATH: 'a,b:c', APP_SIZE: '1,2' };
  expect(ok(App, '', env)).toMatchObject({ tags: ['a', 'b'], path: ['a,b', 'c'], size: [1, 2] });
  expect(ok(App, '--tags c', env).tags).toEqual(['c']);
});

test('any source but a default satisfies `required`', () => {
  class Cli {
    @option({ required: true, env: 'NAME' }) name = 'initial';
  }
  expect(ok(Cli, '', { NAME: 'x' }).name).toBe('x');
  expect(fails(Cli)).toMatchObject({ code: 'missing-required', hint: 'you can also set NAME in the environment' });
});

test("with no `env` given, the process's is read", () => {
  expect(Options.define({ path: option({ env: true }) }).parse([]).path).toBe(process.env.PATH);
});
