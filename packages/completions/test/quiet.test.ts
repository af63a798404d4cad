import { command, flag, free, lazy, option, Options, program, type AddOn } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile, responseFiles } from 'argclass/config';
import { runCli } from 'argclass/testing';
import fc from 'fast-check';
import { envFor, reply, REQUEST, tab } from './tab.js';

const use = [completions()];

test("Tab runs none of the program's types, validators, checks or commands", async () => {
  const called = jest.fn((): string => 'text');
  @program({ use, helpWhenEmpty: true })
  class Cli extends Options {
    @option({ type: called, validate: called, env: 'FIRST', deprecated: true }) first?: string;
    @option({ required: true, type: Number, env: 'PORT' }) port!: number;
    @flag({ exit: called }) licence = false;
    @free({ type: called }) file?: string;
    afterParse = called;
    run = called;
  }
  expect(await tab(Cli, '--first a b --licence --p', { FIRST: 'x', PORT: 'bad' })).toEqual(['--port']);
  expect(await tab(Cli, '')).toEqual(['<files>']);
  expect(called).not.toHaveBeenCalled();
});

test('other add-ons have no say, wherever they stand', async () => {
  const supply = jest.fn(() => JSON.parse('{'));
  const other: AddOn = { '~addOn': { supply } };
  for (const order of [
    [other, completions()],
    [completions(), other],
  ]) {
    const Cli = Options.define({ all: flag() }, { name: 'x', use: order });
    expect(await tab(Cli, '--a')).toEqual(['--all']);
    expect(await runCli(Cli, ['--completions', 'bash'])).toMatchObject({ exitCode: 0, stderr: '' });
  }
  expect(supply).not.toHaveBeenCalled();
});

test('a config file or a response file that is not there does not matter', async () => {
  const config = option({ env: 'CONFIG' });
  const Cli = Options.define({ config }, { use: [responseFiles(), configFile({ option: 'config' }), completions()] });
  const env = { CONFIG: 'missing.json' };
  expect(Cli.tryParse([], { env })).toMatchObject({ error: { code: 'config' } });
  expect(await tab(Cli, '@missing --h', env)).toEqual(['--help']);
});

describe('under a synchronous parse', () => {
  const load = jest.fn(async () => class {});
  const Cli = Options.define(
    {
      now: option({ complete: () => ['now'] }),
      later: option({ complete: async () => ['later'] }),
      never: option({ complete: () => Promise.reject(new Error('no')) }),
      command: command({ Deploy: lazy(load) }, { default: 'Deploy' }),
    },
    { use },
  );

  test.each([
    ['--now ', '\n:word\tnow\t'],
    ['--later ', ''],
    ['--never ', ''],
    ['d', '\n:word\tdeploy\t'],
    ['deploy -', ''],
  ])('%j', (line, expected) => {
    const cli = Cli.parse(REQUEST, { env: envFor(line) });
    expect([cli.helpRequested(), cli.helpText()]).toEqual([true, expected]);
    expect(load).not.toHaveBeenCalled();
  });
});

test('a program that parses with variables of its own still sees the request', () => {
  const replaced = jest.replaceProperty(process, 'env', envFor('--a'));
  const text = Options.define({ all: flag() }, { use }).parse(REQUEST, { env: {} }).helpText();
  replaced.restore();
  expect(text).toBe('\n:word\t--all\t');
});

test('the variable alone is no request, so a completer can run the program', () => {
  const cli = Options.define({ all: flag() }, { use }).parse(['--all'], { env: envFor('--a') });
  expect([cli.helpRequested(), cli.all]).toEqual([false, true]);
});

test.each([{}, { syntax: 'gnu' }, { longOnly: true }, { abbreviations: true }, { stopAtFirstFree: true }] as const)(
  'with %j, the request is an error without the add-on, and so is a later version with it',
  (spec) => {
    const Run = Options.define({ words: free({ rest: true }) }, spec);
    const fields = { command: command({ Run }, { default: 'Run' }) };
    const refused = { ok: false, error: { code: 'unknown-option' } };
    expect(Run.tryParse(REQUEST)).toMatchObject(refused);
    expect(Options.define(fields, spec).tryParse(REQUEST)).toMatchObject(refused);
    expect(Options.define(fields, { ...spec, use }).tryParse(['--argclass-complete=2'])).toMatchObject(refused);
  },
);

test('any line gets a well-formed reply, and each word in it extends the one that was typed', async () => {
  const Sub = Options.define({
    pair: option({ short: 'p', type: [Boolean, Boolean], once: true }),
    first: free({ choices: ['a', 'b'], separator: ',' }),
    last: free({ complete: 'directory' }),
  });
  const Cli = Options.define(
    {
      verbose: flag({ short: 'v', global: true, negatable: true }),
      color: option({ short: 'c', bare: 'a', choices: ['a'] }),
      command: command({ Sub, Other: Sub }, { default: 'Other' }),
    },
    { use, abbreviations: true },
  );
  const pieces = ['', '-', '--', '=', ',', 'a', 'v', 'p', 'c', 'sub', 'help', '--pair', '--no-', '-1', '\n', '@x'];
  const word = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 6 }), async (words) => {
      for (const line of await reply(Cli, words)) {
        expect(line).toMatch(/^:(files|directories|keep\t[^\t]+|(word|part)\t[^\t]+\t[^\t]*)$/);
      }
      for (const offer of await tab(Cli, words)) {
        if (!offer.endsWith('>')) expect(offer.slice(0, words.at(-1)!.length)).toBe(words.at(-1));
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
});
