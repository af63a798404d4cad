import { setTimeout as sleep } from 'node:timers/promises';
import { around, CliError, command, option, Options, signalOf, UsageError } from 'argclass';
import type { Next, ProgramSpec, RunContext } from 'argclass';
import { runCli } from 'argclass/testing';

type Around = (next: Next, context: RunContext) => unknown;

function programWith(run: (context: RunContext) => unknown, outer?: Around, inner?: Around, spec: ProgramSpec = {}) {
  const method = (call?: Around) => call && ((context: RunContext, next: Next) => call(next, context));
  class Job {
    run = run;
    [around] = method(inner);
  }
  const fields = { jobs: option({ default: 1 }), command: command({ Job }, { default: 'Job' }) };
  return class extends Options.define(fields, { name: 'app', ...spec }) {
    [around] = method(outer);
  };
}
const fail = () => {
  throw new CliError('failed', { exitCode: 3 });
};
const failLater = () => sleep(5).then(fail);
const outcome = async (...parts: Parameters<typeof programWith>) => {
  const { exitCode, stderr } = await runCli(programWith(...parts));
  return [exitCode, stderr];
};

describe('around', () => {
  const logged =
    (name: string): Around =>
    async (next, { stdout }) => {
      stdout.write(`<${name}>`);
      stdout.write(`${await next().catch((error) => error.message)}</${name}>`);
    };

  test('is called from the root down, and next() gives the result or the error', async () => {
    const App = programWith(() => 4, logged('a'), logged('b'));
    expect(await runCli(App)).toEqual({ exitCode: 4, stdout: '<a><b>4</b>4</a>', stderr: '' });
    expect((await runCli(programWith(fail, logged('a')))).stdout).toBe('<a>failed</a>');
  });

  test.each(['--help', '--jobs=x'])('is not called for %s', async (word) => {
    expect((await runCli(programWith(fail, logged('a')), [word])).stdout).not.toContain('<a>');
  });

  const forgetful: Record<string, Around> = {
    'awaits next()': async (next) => void (await next()),
    'only calls next()': (next) => void next(),
    'calls next() and waits for something else': (next) => (void next(), sleep(20)),
    'returns what is no number': (next) => next().then(() => 'done'),
  };
  test.each(Object.entries(forgetful))('that %s loses no failure', async (_, wrapper) => {
    expect(await outcome(() => 4, wrapper, wrapper)).toEqual([4, '']);
    for (const run of [fail, failLater]) expect(await outcome(run, wrapper, wrapper)).toEqual([3, 'app: failed\n']);
  });

  test('that catches an error keeps it from being printed, and its code stands unless it returns one', async () => {
    const returning =
      (code?: number): Around =>
      async (next) => {
        try {
          await next();
        } catch {
          return code;
        }
      };
    for (const run of [fail, failLater]) {
      expect(await outcome(run, returning())).toEqual([3, '']);
      expect(await outcome(run, returning(0))).toEqual([0, '']);
      expect(await outcome(run, returning(256))).toEqual([1, '']);
      expect(await outcome(run, (next) => next(), returning())).toEqual([3, '']);
    }
  });

  test('may skip run, or fail before or after it', async () => {
    expect(await outcome(fail, () => 9)).toEqual([9, '']);
    expect(await outcome(() => 4, fail)).toEqual([3, 'app: failed\n']);
    expect(
      await outcome(
        () => 0,
        (next) => next().then(fail),
      ),
    ).toEqual([3, 'app: failed\n']);
  });

  test('may call next() only once', async () => {
    const [exitCode, stderr] = await outcome(
      () => 0,
      (next) => next().then(next),
    );
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('call next() only once')]);
  });
});

describe("runCli's signal", () => {
  test.each([
    [undefined, 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('with the reason %s tears down and gives %d', async (reason, exitCode) => {
    const controller = new AbortController();
    const App = programWith(
      () => new Promise(() => controller.abort(reason)),
      (next, { stdout }) => next().finally(() => stdout.write('closed')),
    );
    expect(await runCli(App, [], { signal: controller.signal })).toEqual({ exitCode, stdout: 'closed', stderr: '' });
  });

  test('fires signalOf, and a number from run stands', async () => {
    const controller = new AbortController();
    const App = programWith((context) => {
      const waiting = sleep(1e6, 0, { signal: signalOf(context) });
      controller.abort();
      return waiting.catch(() => 7);
    });
    expect((await runCli(App, [], { signal: controller.signal })).exitCode).toBe(7);
  });

  test('runs nothing if it is aborted already', async () => {
    const result = await runCli(programWith(fail, fail), [], { signal: AbortSignal.abort() });
    expect(result).toEqual({ exitCode: 130, stdout: '', stderr: '' });
  });

  test('a context that was built by hand has a signal too', () => {
    expect(signalOf({} as RunContext).aborted).toBe(false);
  });
});

describe('onError', () => {
  const withHandler = (onError: ProgramSpec['onError']) => programWith(fail, undefined, undefined, { onError });

  test('reports usage errors and failures in place of argclass', async () => {
    const App = withHandler((error, { argv, stdout, env }) => {
      stdout.write(JSON.stringify([error instanceof UsageError ? error.code : (error as Error).message, argv, env]));
      return 9;
    });
    expect(await runCli(App, ['--jobs=x'], { env: { A: '1' } })).toEqual({
      exitCode: 9,
      stdout: '["invalid-value",["--jobs=x"],{"A":"1"}]',
      stderr: '',
    });
    expect((await runCli(App)).stdout).toBe('["failed",[],{}]');
  });

  test('comes after teardown', async () => {
    const App = programWith(fail, (next, { stdout }) => next().finally(() => stdout.write('closed, ')), undefined, {
      onError: async (_, { stdout }) => void stdout.write('heard'),
    });
    expect(await runCli(App)).toEqual({ exitCode: 3, stdout: 'closed, heard', stderr: 'app: failed\n' });
  });

  test('does not hide the first error by failing itself', async () => {
    const App = withHandler(() => Promise.reject(new CliError('handler failed')));
    expect(await runCli(App)).toEqual({ exitCode: 3, stdout: '', stderr: 'app: failed\napp: handler failed\n' });
  });
});

test.each([
  [{ status: 404 }, /^\{ status: 404 \}\n$/],
  ['', /^''\n$/],
  [null, /^null\n$/],
  [new AggregateError([new RangeError('inner')], 'outer'), /outer[^]*\[errors\][^]*RangeError: inner/],
])('what run throws is shown as Node would show it: %p', async (thrown, shown) => {
  expect(await outcome(() => Promise.reject(thrown))).toEqual([1, expect.stringMatching(shown)]);
});
