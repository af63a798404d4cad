import { command, flag, option, Options } from 'argclass';
import { ctflag, gnu, gumdrop } from 'argclass/layouts';
import { runCli } from 'argclass/testing';
import { displayWidth } from '../src/width.js';

const plain = { width: 80, color: false };

describe("a secret's values", () => {
  const token = option({
    secret: true,
    required: true,
    choices: ['hunter2', 'swordfish'],
    choiceHelp: { hunter2: 'a' },
  });
  const pin = option({ secret: true, default: 'letmein', bare: 'opensesame' });
  const Cli = Options.define({ token, pin, dev: flag({ implies: { pin: 'changeme' } }) }, { name: 'x' });
  const SECRETS = /hunter2|swordfish|letmein|opensesame|changeme/;

  test.each([undefined, gumdrop, ctflag, gnu, JSON.stringify])('are in no layout: %p', (layout) => {
    const text = Cli.usage({ ...plain, layout });
    expect(text).toContain('--token');
    expect(text).not.toMatch(SECRETS);
  });

  test.each([[[]], [['--token=hunter3']]])('are in no hint: %j', async (words) => {
    const { stderr } = await runCli(Cli, words);
    expect(stderr).toContain('--token');
    expect(stderr).not.toMatch(SECRETS);
  });
});

test("`bare: ''` has a note that can be read", () => {
  expect(Options.define({ suffix: option({ bare: '' }) }).usage(plain)).toContain("(alone: '')");
});

describe.each(['\x07', '\x1b\\'])('a hyperlink that ends in %j', (end) => {
  const link = (text: string) => `\x1b]8;;https://example.com/説明/${'long/'.repeat(20)}${end}${text}\x1b]8;;${end}`;
  const helpWith = (style: (text: string) => string, width: number) =>
    Options.define({ a: flag(`see ${style('the manual')} for more`) }, { name: 'x' }).usage({ width, color: false });

  test('is as wide as its text', () => expect(displayWidth(link('manual'))).toBe(6));

  test('wraps as its text would, and its address stays whole', () => {
    const [opening, closing] = link('|').split('|');
    for (let width = 15; width <= 45; width++) {
      expect(helpWith(link, width).replace(opening, '').replace(closing, '')).toBe(helpWith(String, width));
    }
  });
});

test("gumdrop's layout starts with a Usage line only where the command line asked for help", async () => {
  const Cli = Options.define({ command: command({ Make: Options.define({}) }) }, { name: 'x', layout: gumdrop });
  expect(Cli.usage()).toMatch(/^Optional arguments:/);
  expect((await runCli(Cli, ['--help'])).stdout).toBe(`Usage: x [OPTIONS]\n\n${Cli.usage()}\n`);
  expect((await runCli(Cli, ['make', '-h'])).stdout).toBe(
    `Usage: x make [OPTIONS]\n\n${Cli.usage({ command: ['make'] })}\n`,
  );
});

describe('the environment', () => {
  const Cli = Options.define({}, { name: 'x', help: 'a '.repeat(200) });
  const help = async (env: Record<string, string>, columns?: number) =>
    (await runCli(Cli, ['-h'], { env, terminal: columns ? { columns } : undefined })).stdout;

  test.each([
    [{}, 80, true],
    [{ NODE_DISABLE_COLORS: '1' }, 80, false],
    [{ NO_COLOR: '1' }, 80, false],
    [{ NO_COLOR: '' }, 80, true],
    [{ TERM: 'dumb' }, 80, false],
    [{ FORCE_COLOR: '0' }, 80, false],
    [{ FORCE_COLOR: '' }, undefined, true],
    [{ FORCE_COLOR: '1', NODE_DISABLE_COLORS: '1', NO_COLOR: '1' }, undefined, true],
  ])('with %j and a terminal of %p columns, colour is %p', async (env, columns, color) => {
    expect((await help(env, columns)).includes('\x1b')).toBe(color);
  });

  test.each([
    [{}, undefined, 80],
    [{}, 60, 60],
    [{}, 200, 100],
    [{ COLUMNS: '50' }, undefined, 50],
    [{ COLUMNS: '120' }, 60, 120],
    [{ COLUMNS: '0' }, undefined, 80],
    [{ COLUMNS: '-5' }, 60, 60],
    [{ COLUMNS: 'wide' }, undefined, 80],
  ])('with %j and a terminal of %p columns, text wraps at %d', async (env, columns, width) => {
    // A line of one-letter words has an odd length.
    expect(Math.max(...(await help(env, columns)).split('\n').map(displayWidth))).toBe(width - 1);
  });
});
