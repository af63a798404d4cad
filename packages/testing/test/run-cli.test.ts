import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { option, Options, type RunContext } from 'argclass';
import { runCli } from 'argclass/testing';

class Echo extends Options {
  @option({ env: 'DELAY' }) delay = 0;
  async run({ stdin, stdout, stderr, env }: RunContext) {
    await setTimeout(this.delay);
    stdout.write(await text(stdin));
    stderr.write(Object.keys(env).join());
    return this.delay;
  }
}

test('many runs at once each have their own streams and environment', async () => {
  const delays = Array.from({ length: 30 }, (_, index) => 30 - index);
  const results = await Promise.all(
    delays.map((delay) => runCli(Echo, [], { env: { DELAY: `${delay}` }, stdin: `in ${delay}` })),
  );
  expect(results).toEqual(delays.map((delay) => ({ exitCode: delay, stdout: `in ${delay}`, stderr: 'DELAY' })));
});

test("by default there is no input and no variable, and the process's exit code is left alone", async () => {
  expect(await runCli(Echo, ['--delay=3'])).toEqual({ exitCode: 3, stdout: '', stderr: '' });
  expect(process.exitCode).toBeUndefined();
});

test('the streams are real ones, which stay open after a pipeline and join split characters', async () => {
  class Cat {
    async run({ stdin, stdout }: RunContext) {
      await pipeline(stdin, stdout);
      await pipeline([Buffer.from([0xc3]), Buffer.from([0xa9])], stdout);
      stdout.write('!');
    }
  }
  const big = 'x'.repeat(1_000_000);
  expect(await runCli(Cat, [], { stdin: Buffer.from(big) })).toEqual({ exitCode: 0, stdout: big + 'é!', stderr: '' });
});

test('with `terminal`, the streams have what code expects of one, and help fits it', async () => {
  class Progress extends Options {
    @option({ help: 'a word '.repeat(20) }) steps = 0;
    run({ stdin, stdout, stderr }: RunContext) {
      stdin.setRawMode(true);
      stderr.clearLine(0);
      stdout.write(JSON.stringify([stdin.isTTY, stdin.isRaw, stdout.getWindowSize()]));
    }
  }
  const terminal = { columns: 40 };
  expect(await runCli(Progress, [], { terminal })).toEqual({
    exitCode: 0,
    stdout: '[true,true,[40,24]]',
    stderr: '\x1b[2K',
  });
  const { stdout } = await runCli(Progress, ['-h'], { terminal, env: { NO_COLOR: '1' } });
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(40);
  expect((await runCli(Progress, ['-h'], { terminal })).stdout).toContain('\x1b[');
});
