import { command, flag, free, lazy, option, Options, switches } from 'argclass';
import { completions } from 'argclass/completions';
import { z } from 'zod';
import { reply, tab } from './tab.js';

const app = (fields: Parameters<typeof Options.define>[0]) =>
  Options.define(fields, { use: [completions()], helpFlag: false });
const Go = Options.define({ fast: flag(), file: free({ choices: ['one'] }) }, { helpFlag: false });
const COMMANDS = ['go', 'completions', 'help'];

function offers(target: new () => object, cases: [line: string, expected: string[]][]) {
  test.each(cases)('%j', async (line, expected) => expect(await tab(target, line)).toEqual(expected));
}

describe('switches, negative forms and overrides', () => {
  const Cli = app({
    size: switches({ small: { short: 's', help: 'less' }, smart: 'as needed', secret: { hidden: true } }),
    lines: flag({ help: 'number the lines', negatable: { long: 'bare', short: 'N', help: 'print no numbers' } }),
    tint: flag({ help: 'use color', negatable: { long: 'plain' } }),
    glob: option({ maxCount: 1, negatable: true }),
    raw: flag({ overrides: ['wrap'] }),
    wrap: flag(),
  });
  offers(Cli, [
    ['--s', ['--small', '--smart']],
    ['-s --s', []],
    ['-N', ['-N']],
    ['--glob x --g', []],
    ['--glob x --no', ['--no-glob']],
    ['--no-glob --g', ['--glob']],
    ['--wrap --w', []],
    ['--wrap --r', ['--raw']],
    ['--wrap --raw --w', ['--wrap']],
  ]);

  test('each name has its own help', async () => {
    expect(await reply(Cli, '--s')).toEqual([':word\t--small\tless', ':word\t--smart\tas needed']);
    expect(await reply(Cli, '--b')).toEqual([':word\t--bare\tprint no numbers']);
    expect(await reply(Cli, '--p')).toEqual([':word\t--plain\t']);
  });
});

describe('greedy and until', () => {
  const Cli = app({
    tag: option({ greedy: true, maxCount: 2, choices: ['good', 'bad'] }),
    shell: option({ greedy: true, bare: 'sh', choices: ['sh'] }),
    pair: option({ greedy: true, multi: true, type: [Boolean, Boolean] }),
    exec: option({ until: ';', complete: ['-l', 'ls'] }),
    command: command({ Go }),
  });
  offers(Cli, [
    ['--tag ', ['good', 'bad']],
    ['--tag --s', []],
    ['--tag bad g', ['go', 'good']],
    ['--tag bad --s', ['--shell']],
    ['--tag bad --shell=', ['--shell=sh']],
    ['--tag bad -', ['--tag', '--shell', '--pair', '--exec', '--completions']],
    ['--tag bad bad ', COMMANDS],
    ['--tag=bad ', COMMANDS],
    ['--tag bad go ', ['one']],
    ['--shell ', [...COMMANDS, 'sh']],
    ['--shell --t', ['--tag']],
    ['--pair true ', ['true', 'false']],
    ['--pair true true ', [...COMMANDS, 'true', 'false']],
    ['--exec ls go ', ['-l', 'ls']],
    ['--exec ls -', ['-l']],
    ['--exec ls ; ', COMMANDS],
    ['--exec ls ; --t', ['--tag']],
  ]);
});

describe('afterDashes and unknown', () => {
  const Cli = app({
    quiet: flag(),
    name: free({ choices: ['unit'] }),
    extra: free({ afterDashes: true, complete: ['--exact'] }),
    others: free({ unknown: true, complete: ['--quick'] }),
  });
  offers(Cli, [
    ['', ['unit']],
    ['-- ', ['--exact']],
    ['unit -- x --', ['--exact']],
    ['--q', ['--quiet', '--quick']],
    ['--zz ', ['unit']],
  ]);
  offers(app({ quiet: flag(), others: free({ unknown: true }) }), [['--q', ['--quiet']]]);
});

describe('a positional before a command', () => {
  const project = free({ required: true, choices: ['web', 'go'] });
  offers(app({ fine: flag(), project, command: command({ Go }, { default: 'Go' }) }), [
    ['', ['web', 'go']],
    ['--f', ['--fine']],
    ['go ', [...COMMANDS, 'one']],
    ['web --f', ['--fine', '--fast']],
    ['web go --f', ['--fast']],
  ]);
});

describe('external commands', () => {
  const host = (words: object, spec = {}, accepts?: (name: string) => boolean) => {
    const Plugin = Options.define({ words: free({ multi: true, ...words }) });
    return app({
      fine: flag(),
      command: command({ Go, Plugin }, { ...spec, external: { command: 'Plugin', accepts } }),
    });
  };
  offers(host({}, { default: 'Go' }), [
    ['', COMMANDS],
    ['--f', ['--fine', '--fast']],
    ['lint ', ['<files>']],
    ['lint --f', ['<files>']],
  ]);
  offers(host({ complete: ['lint'] }), [['', [...COMMANDS, 'lint']]]);
  offers(
    host({}, { default: 'Go' }, (name) => name === 'lint'),
    [['', [...COMMANDS, 'one']]],
  );
});

describe("a parent's options after its default command", () => {
  const mode = option({ choices: ['safe'] });
  for (const member of [Go, lazy(async () => Go)]) {
    offers(app({ fine: flag(), mode, command: command({ Go: member }, { default: 'Go' }) }), [
      ['--f', ['--fine', '--fast']],
      ['one --f', ['--fast', '--fine']],
      ['one --mode ', ['safe']],
      ['go one --f', ['--fast']],
    ]);
  }
});

test("a parent's digit is not offered where its default command takes it for a number", async () => {
  const Cli = app({ one: flag({ short: '1' }), command: command({ Go }, { default: 'Go' }) });
  expect(await tab(Cli, '-')).toContain('-1');
  expect(await tab(Cli, 'one -')).toEqual(['--fast', '--one', '--completions']);
});

test('an option is offered until the positional that it conflicts with is typed', async () => {
  const Cli = app({ all: flag({ conflicts: ['file'] }), file: free() });
  expect(await tab(Cli, '--a')).toEqual(['--all']);
  expect(await tab(Cli, 'x --a')).toEqual([]);
});

test("choices have their help, a schema's too, and a secret has none", async () => {
  const choiceHelp = { a: 'the first', c: false as const };
  const Cli = app({
    own: option({ choices: ['a', 'b', 'c'], choiceHelp }),
    zod: option({ type: z.enum(['a', 'b', 'c']), choiceHelp }),
    pin: option({ type: z.enum(['a']), secret: true }),
  });
  for (const name of ['--own ', '--zod '])
    expect(await reply(Cli, name)).toEqual([':word\ta\tthe first', ':word\tb\t']);
  expect(await reply(Cli, '--pin ')).toEqual([]);
});
