import { around, command, flag, lazy, option, Options, program, toArgv, type Next, type RunContext } from 'argclass';
import { confirm, prompts } from 'argclass/prompts';
import { runCli } from 'argclass/testing';
import { fails, mistake, ok } from '../../../tests/support/cli.js';
import { programWith, typeInto } from './support.js';

describe('a destructive command', () => {
  const Wipe = programWith({ disk: option({ required: true }) }, { effect: 'destructive' });

  test('runs once it is confirmed, and the line has --yes', async () => {
    expect(await typeInto(Wipe, 'a\ny\n')).toMatchObject({ values: { disk: 'a' }, line: 'app --disk=a --yes' });
    expect(await typeInto(Wipe, 'y\n', ['--disk=a'])).toMatchObject({ exitCode: 0, line: undefined });
    expect(await typeInto(Wipe, '', ['--disk=a', '--yes'])).toMatchObject({ exitCode: 0, screen: '' });
  });

  test.each(['n\ny\n', 'NO\ny\n', '\ny\n', ' \ny\n', '\x1b[D\n', '\x04', '', 'y', 'yes'])(
    'is refused by %j, with 1',
    async (keys) => {
      const screen = expect.stringContaining('app: not confirmed');
      expect(await typeInto(Wipe, keys, ['--disk=a'])).toMatchObject({ exitCode: 1, stdout: '', screen });
    },
  );

  describe.each([{}, { TERM: 'dumb' }])('with the variables %j', (env) => {
    test.each(['y', 'Y', 'yes', 'YES', ' yEs ', 'n\x7fy', 'no\x15y'])('is confirmed by the line %j', async (line) => {
      expect((await typeInto(Wipe, `${line}\n`, ['--disk=a'], env)).values).toEqual({ disk: 'a' });
    });

    test.each(['what?', 'sorry no', 'maybe', 'ls', 'h', 'yesterday', 'y n', 'ye'])(
      'asks again after %j',
      async (line) => {
        const screen = expect.stringContaining('the answer must be Yes or No');
        expect(await typeInto(Wipe, `${line}\n`, ['--disk=a'], env)).toMatchObject({ exitCode: 1, stdout: '', screen });
        expect(await typeInto(Wipe, `${line}\ny\n`, ['--disk=a'], env)).toMatchObject({ exitCode: 0, screen });
      },
    );
  });

  test("takes the catalogue's words too", async () => {
    const App = programWith({}, { effect: 'destructive', text: { prompts: { yes: 'Sí', no: 'Nein' } } });
    const runs = ['SÍ\n', 'y\n', 'nein\ny\n', 's\n'].map(async (keys) => (await typeInto(App, keys)).exitCode);
    expect(await Promise.all(runs)).toEqual([0, 0, 1, 1]);
  });

  test('is not made harmless by a stale effect in lazy()', async () => {
    const Drop = Options.define({}, { effect: 'destructive' });
    const App = (effect: 'read' | 'destructive') =>
      programWith({ command: command({ Drop: lazy(async () => Drop, { effect }) }) });
    await expect(App('read').parseAsync(['drop'])).rejects.toThrow("is 'destructive', but lazy() says 'read'");
    await expect(App('destructive').parseAsync(['drop'])).rejects.toThrow('needs --yes');
  });

  test('needs --yes where nobody can be asked', async () => {
    const stderr = expect.stringContaining("'app' is destructive, and needs --yes");
    expect(await runCli(Wipe, ['--disk=a'], { stdin: 'y\n' })).toEqual({ exitCode: 2, stdout: '', stderr });
    expect((await typeInto(Wipe, 'y\n', ['--disk=a', '--no-input'])).exitCode).toBe(2);
    expect(fails(Wipe, '--disk=a')).toMatchObject({ code: 'missing-required', field: 'yes' });
    expect(toArgv(ok(Wipe, '--disk=a --yes'))).toEqual(['--disk=a']);
  });
});

describe("a program's own options", () => {
  const withDrop = (root: Parameters<typeof programWith>[0], own = {}) => {
    class Drop extends Options.define(own, { effect: 'destructive' }) {
      run = () => 7;
    }
    return programWith({ ...root, command: command({ Drop }) });
  };
  const codeOf = async (target: new () => object, line: string, env = {}) =>
    (await runCli(target, line.split(' '), { env })).exitCode;

  test('--yes confirms, on the root or the command, from any source', async () => {
    const Root = withDrop({ sure: flag({ short: 'y', long: 'yes', env: 'SURE', global: true }) });
    const codes = [codeOf(Root, 'drop'), codeOf(Root, 'drop -y'), codeOf(Root, 'drop', { SURE: '1' })];
    expect(await Promise.all([...codes, codeOf(Root, 'drop --yes=false')])).toEqual([2, 7, 7, 2]);
    const Own = withDrop({}, { yes: flag() });
    expect(await Promise.all(['drop', 'drop --yes', '--yes drop'].map((line) => codeOf(Own, line)))).toEqual([2, 7, 7]);
  });

  test('a --yes that takes a value is a mistake', () => {
    expect(mistake(withDrop({ yes: option() }))).toContain('app.yes: prompts() takes --yes as confirmation');
  });

  test.each([{ noInput: flag() }, { input: flag({ negatable: true }) }])(
    '--no-input stops questions',
    async (fields) => {
      const App = withDrop(fields as never);
      expect((await typeInto(App, 'y\n', ['drop'])).exitCode).toBe(7);
      expect((await typeInto(App, 'y\n', ['--no-input', 'drop'])).exitCode).toBe(2);
    },
  );
});

describe('confirm', () => {
  @program({ name: 'app', use: [prompts()] })
  class App extends Options {
    [around]({ stdout }: RunContext, next: Next) {
      return next().finally(() => stdout.write(' closed'));
    }
    async run(context: RunContext) {
      const answers = await Promise.all([confirm(context, 'First?'), confirm({ ...context }, 'Second?')]);
      context.stdout.write(answers.join());
    }
  }

  test.each([
    ['y\nn\n', 'true,false closed', 0],
    ['n\ny\n', 'false,true closed', 0],
    ['\x04y\n', 'false,false closed', 0],
    ['\x03y\n', ' closed', 130],
  ])('asks one question at a time: %j', async (keys, stdout, exitCode) => {
    expect(await typeInto(App, keys)).toMatchObject({ stdout, exitCode });
  });

  test('is answered by --yes, and needs that without a terminal', async () => {
    expect(await runCli(App, ['--yes'])).toEqual({ exitCode: 0, stdout: 'true,true closed', stderr: '' });
    expect(await runCli(App)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/--yes is needed: First\?/) });
  });

  test('needs prompts()', async () => {
    class Plain {
      run = (context: RunContext) => confirm(context, 'Sure?');
    }
    expect((await runCli(Plain)).stderr).toContain('confirm: add prompts() to `use`');
  });
});
