// With every entry of the catalogue replaced, and a program that is written in Greek, no Latin letter may be left.
import { command, flag, free, option, Options, switches, type Translation } from 'argclass';
import { completions } from 'argclass/completions';
import { ctflag, gnu, gumdrop } from 'argclass/layouts';
import { runCli } from 'argclass/testing';
import * as values from 'argclass/values';
import { english, type HelpModel } from '@argclass/text';
import { wordingIn as completionWording } from '../packages/completions/src/wording.js';
import { wordingOf as layoutWording } from '../packages/render/src/layouts/wording.js';
import { wordingIn as valueWording } from '../packages/values/src/wording.js';
import { fails, mistake } from './support/cli.js';

const sections = {
  ...english,
  values: valueWording(english),
  layouts: layoutWording({} as HelpModel),
  completions: completionWording(english),
};
const used = new Set<string>();

/** Each entry becomes a mark, and the parts that were passed to it. */
const marked = Object.fromEntries(
  Object.entries(sections).map(([name, section]) => {
    const entries = Object.entries(section).map(([key, entry]) => {
      const say = (...parts: unknown[]) => (used.add(`${name}.${key}`), `§(${parts.join(' ')})`);
      return [key, typeof entry === 'function' ? say : '§'];
    });
    return [name, Object.fromEntries(entries)];
  }),
) as Translation;

const TYPES = {
  αρ: Number,
  μεγ: BigInt,
  ναι: Boolean,
  ημ: Date,
  διε: URL,
  ακ: values.integer({ min: 1, max: 9 }),
  δεκ: values.integer({ radix: 16, width: 2, min: 1 }),
  κλ: values.float({ max: 1 }),
  χαρ: values.char(),
  αρχ: values.path({ exists: true, kind: 'file', allowStdin: true }),
  φακ: values.path({ kind: 'directory' }),
  δικ: values.ip({ version: 4 }),
  υπο: values.socketAddress(),
  χρο: values.duration(),
  ογκ: values.byteSize(),
  ζευ: values.keyValue(),
  λισ: values.list(Number),
  σαρ: values.scan`${Number}×${values.integer()}`,
};
const VALIDATORS = [values.nonEmpty(), values.minLength(2), values.maxLength(3), values.pattern(/^β/)];

class Sub extends Options.define(
  {
    ονομα: option({ required: true, choices: ['α', 'β'], env: 'Ο' }),
    κοινο: flag(),
    λιστα: free({ minCount: 2, maxCount: 3, separator: ',' }),
  },
  { aliases: ['υ'], deprecated: 'οχι' },
) {
  run() {}
}
const Bare = Options.define({ αρχειο: free() }, { helpWhenEmpty: 'error' });
const App = Options.define(
  {
    ...Object.fromEntries(
      Object.entries(TYPES).map(([name, type]) => [name, option({ type: type as NumberConstructor })]),
    ),
    ελεγχος: option({ validate: VALIDATORS, short: 'ε', details: 'λεπτομερειες' }),
    οριο: option({ default: 1, validate: values.range(1, 2), env: 'Ρ', bare: 2 }),
    μετρο: flag({ count: true, once: true, aliases: ['μετρα'], global: true, deprecated: true }),
    ζευγος: option({ type: [Number, Number], multi: true }),
    πινακας: option({ default: new Map<string, string>() }),
    τροπος: switches({ γοργα: '', αργα: '' }, { default: 'αργα', once: true }),
    πρωτο: flag({ requires: ['δευτερο'], conflicts: ['τριτο'], implies: { οριο: 2 }, negatable: { long: 'χωρις' } }),
    δευτερο: flag({ requiredIf: ['τριτο'], overrides: ['μετρο'] }),
    τριτο: flag(),
    τριβη: flag({ hidden: true }),
    εντολη: command({ υπ: Sub, κενο: Bare }, { required: true }),
  },
  {
    name: 'π',
    version: '1',
    text: marked,
    abbreviations: true,
    use: [completions()],
    examples: ['π υπ'],
    groups: [{ fields: ['πρωτο', 'δευτερο', 'τριτο'], max: 2 }],
  },
);
const limits = [{ min: 1 }, { min: 1, max: 1 }, { min: 1, max: 2 }];
const Rules = Options.define(
  { α: flag(), β: flag(), εντολη: command({ υπ: Sub }, { default: 'υπ' }) },
  { name: 'π', text: marked, groups: limits.map((limit) => ({ fields: ['α', 'β'], ...limit })) },
);

/** What is typed stays as it is: the built-in names, the shells, and the names of units and of types. */
const TYPED =
  /--(help|version|completions)|-[hV]\b|\b(help|completions|bash|zsh|fish|nushell|elvish|powershell|[KMGTP]?i?B|number|integer)\b/g;
const latinIn = (text: string): string[] => text.replace(TYPED, '').match(/[a-z]+/gi) ?? [];

const BAD_VALUES = [
  '',
  'ω',
  'ωω',
  '0',
  '99',
  '1e-400',
  '9007199254740993',
  '1×',
  '1×1ω',
  'ω:1',
  '1.2.3.4:ω',
  '~/ω',
  '.',
  '1m1m',
  '1M',
  '1Q',
];
const LINES = [
  ...[
    '',
    '--help',
    '-h',
    'υπ -h',
    'κενο',
    'κενο α β',
    'υππ',
    'ωωω',
    'completions -h',
    '--ωωω',
    '--πρωτα',
    '—τριτο',
    '-ελεγχος',
  ],
  ...[
    '--τρ',
    '--τρι',
    '--ο',
    '--αρ',
    '--αρ --τριτο',
    '--ζευγος 1',
    '--χωρις=1',
    '--μετρο --μετρο',
    '--μετρο=ω',
    '--πινακας ω',
  ],
  ...[
    '--γοργα --αργα',
    '--πρωτο --τριτο υπ',
    '--πρωτο υπ',
    '--οριο 1',
    '--οριο=3',
    '--κοινο',
    'υπ --τριτο',
    'υπ --ωωω',
    'υπ α,β',
  ],
  ...[
    'υπ α,β,γ,δ',
    '-- --τριτο',
    'υπ --ονομα γ',
    '--μετρο υπ --ονομα α α,β',
    '-ε=',
    '-ε=α',
    '-ε=αααα',
    '-ε=αα',
    '--δι',
  ],
];

test('no English is left in any help, error or warning', async () => {
  const lines = [
    ...LINES.map((line) => line.split(' ').filter(Boolean)),
    ...Object.keys(TYPES).flatMap((name) => BAD_VALUES.map((value) => [`--${name}=${value}`])),
  ];
  for (const argv of lines) {
    const { stdout, stderr } = await runCli(App, argv);
    const typed = latinIn(argv.join(' '));
    expect([argv, latinIn(stdout + stderr).filter((word) => !typed.includes(word))]).toEqual([argv, []]);
  }
  const layouts = [undefined, gnu, gumdrop, ctflag].flatMap((layout) => [
    App.usage({ layout }),
    Rules.usage({ layout }),
  ]);
  const others = [
    App.synopsis(),
    fails(App, '', { Ρ: 'ω' }).format(),
    fails(Rules).format(),
    fails(Rules, 'α --α --β').format(),
  ];
  expect(latinIn([...layouts, ...others].join('\n'))).toEqual([]);
  // So the lines above did reach most of what can be said.
  expect(used.size).toBeGreaterThan(60);
});

test('what a translation leaves out stays in English', () => {
  const Tool = Options.define({}, { text: { errors: { unknownOption: (name) => `¿${name}?`, repeated: undefined } } });
  expect(fails(Tool, '--x').format()).toMatch(/: ¿--x\?\n[^]*for more information/);
});

test('a mistake in a translation is named', () => {
  expect(mistake(Options.define({}, { text: { help: { usgae: '' } as never } }))).toContain("did you mean 'usage'?");
  expect(mistake(Options.define({}, { text: { errors: { repeated: '' as never } } }))).toContain(
    'make `text.errors.repeated` a function',
  );
});
