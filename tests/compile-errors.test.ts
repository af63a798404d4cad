// What the compiler says of a field, against the built declarations, in both decorator modes.
import { join } from 'node:path';
import ts from 'typescript';
import { insideFolder, writeFiles } from './support/shell.js';

type Case = string | [field: string, fix: string];

const PRELUDE = `
enum Level { Low, High }
enum Color { Red = 'red', Blue = 'blue' }
class Id { #id = 1; static fromArg(text: string) { return new Id(); } }
class Plain { x = 1; }
class Make { jobs = 1; }
class Clean { all = false; }
const Commands = { Make, Clean };
const toList = (text: string) => text.split(',').map(Number);
const positive = (value: number) => (value > 0 ? undefined : 'too small');
declare const maybe: boolean;
declare const text: string | undefined;
declare const limit: number | undefined;
const names = ['a', 'b'];
const shared = { type: Number, required: true } as const satisfies OptionSpec;
`;

const BOTH: Case[] = [
  '@option() out?: string',
  "@option('help') out = 'a.out'",
  '@option() out: string | null = null',
  '@option() jobs = 1',
  '@option() big = 1n',
  '@option() on = false',
  '@option() when = new Date()',
  "@option() url = new URL('http://a')",
  '@option() tags: string[] = []',
  '@option() tags: readonly string[] = []',
  '@option() tags = new Set<string>()',
  '@option() defines = new Map<string, string>()',
  '@option() anything: unknown',
  '@option({ type: Number }) port?: number',
  '@option({ type: Number }) ports: number[] = []',
  '@option({ type: Number }) ports = new Set<number>()',
  '@option({ type: URL }) url?: URL',
  '@option({ type: Date }) when?: Date',
  '@option({ type: Id }) id?: Id',
  '@option({ type: (text) => text.length }) length?: number',
  '@option({ type: async (text) => text.length }) length?: number',
  '@option({ type: [Number, String] }) pair?: [number, string]',
  '@option({ type: [Number, Number] }) size: [number, number] = [1, 2]',
  '@option({ type: [Number, Number], default: [1, 2] }) size!: [number, number]',
  "@option({ type: [Number, Number], separator: 'x' }) size?: [number, number]",
  '@option({ type: [Number, Number], multi: true }) points: [number, number][] = []',
  '@option({ type: [String, Number] }) sizes = new Map<string, number>()',
  "@option({ choices: ['a', 'b'] }) mode: 'a' | 'b' = 'a'",
  "@option({ choices: ['a', 'b'], default: 'b' }) mode!: 'a' | 'b'",
  "@option({ choices: ['a', 'b'] }) modes: ('a' | 'b')[] = []",
  "@option({ choices: ['a', 'b'], type: String }) mode?: 'a' | 'b'",
  '@option({ choices: [1, 2] }) version: 1 | 2 = 1',
  '@option({ choices: Level }) level = Level.Low',
  "@option({ choices: Level, default: 'high' }) level!: Level",
  '@option({ choices: Level, default: Level.High }) level!: Level',
  '@option({ choices: Color, default: Color.Red }) color!: Color',
  '@free({ minCount: 1 }) files: string[] = []',
  '@free({ rest: true }) words?: string[]',
  '@option({ multi: true }) tags?: string[]',
  "@option({ separator: ',' }) tags?: string[]",
  '@option({ required: true }) name!: string',
  '@option({ required: maybe }) name?: string',
  '@option({ required: true, type: Number }) port!: number',
  '@option({ default: 1 }) jobs!: number',
  "@option({ default: ['a'] }) tags!: string[]",
  '@option({ default: [80] }) ports!: number[]',
  "@option({ default: '80', type: Number }) port!: number",
  '@option({ type: toList, multi: false }) ids: number[] = []',
  '@option({ type: toList, multi: true }) ids: number[][] = []',
  "@option({ bare: 'always', choices: ['always', 'never'] }) color: 'always' | 'never' = 'never'",
  '@option({ bare: 6 }) level = 0',
  '@option({ bare: true }) cache?: string | boolean',
  "@option({ validate: (n) => (n.toFixed() === '0' ? 'zero' : undefined) }) jobs = 1",
  "@option({ validate: (s) => (s.trim() ? undefined : 'blank') }) tags: string[] = []",
  "@option({ type: Date, validate: [(d) => (d.getDay() ? undefined : 'Sunday')] }) when?: Date",
  '@option({ validate: positive }) jobs = 1',
  '@option({ reduce: (sum, n) => sum + n }) total = 0',
  '@option({ reduce: (seen, word) => ({ ...seen, [word]: word.length }) }) seen: Record<string, number> = {}',
  '@option({ type: Number, reduce: (most, n) => Math.max(most ?? n, n) }) most?: number',
  '@option({ default: text }) name?: string',
  '@option({ env: text, help: text }) name = ""',
  '@option({ maxCount: limit }) tags: string[] = []',
  '@option({ maxCount: limit, multi: true }) tags?: string[]',
  '@option({ type: JSON.parse }) data?: { a: number }',
  '@flag() force = false',
  '@flag() force?: boolean',
  '@flag() force!: boolean',
  '@flag() verbose = 0',
  '@flag({ count: true }) verbose?: number',
  '@flag({ negatable: true }) color: boolean | null = null',
  '@command(Commands) command?: CommandOf<typeof Commands>',
  '@command(Commands, { required: true }) command!: CommandOf<typeof Commands>',
  "@command(Commands, { default: 'Make' }) command!: CommandOf<typeof Commands>",
  '@flatten(Make) make!: Make',
  '@option({ type: Number }) private port?: number',
  '@option({ type: Number }) protected port?: number',

  ['@option() ports: number[] = []', 'add `type`'],
  ['@option() ports = new Set<number>()', 'add `type`'],
  ['@option() sizes = new Map<string, number>()', 'add `type`'],
  ["@option() mode: 'a' | 'b' = 'a'", 'add `choices`'],
  ["@option() mode?: 'a' | 'b'", 'add `choices`'],
  ["@option() modes: ('a' | 'b')[] = []", 'add `choices`'],
  ['@option() level = Level.Low', 'add `choices`'],
  ['@option({ type: Number }) level?: Level', 'does not fit'],
  ['@option({ type: [String, Number] }) levels = new Map<string, Level>()', 'does not fit'],
  ['@flag() level = Level.Low', 'declare the field as `number`'],
  ['@option() color = Color.Red', 'add `choices`'],
  ['@option() readonly jobs = 1', 'annotate a readonly field'],
  ['@free({ required: true }) files!: string[]', 'use `minCount: 1`'],
  ['@option() tags?: string[]', 'add `multi: true`'],
  ['@option() tags?: Set<string>', 'needs an initialiser'],
  ['@option({ multi: true }) tags?: Set<string>', 'an initialiser'],
  ['@option({ multi: true }) tag?: string', 'declare the field as an array'],
  ['@option({ minCount: 1 }) tag = ""', 'declare the field as an array'],
  ['@option({ multi: maybe }) tags: string[] = []', 'a plain `true` or `false`'],
  ['@option({ multi: false }) tags: string[] = []', 'whole array'],
  ['@option({ type: toList }) ids: number[] = []', 'add `multi: false`'],
  ['@option({ type: toList }) ids?: number[]', 'add `multi: false`'],
  ['@option({ type: toList }) ids: number[][] = []', 'add `multi: false`'],
  ['@option({ type: Number }) name?: string', 'does not fit'],
  ['@option({ type: String }) jobs = 1', 'does not fit'],
  ["@option({ choices: ['a', 'b', 'c'] }) mode?: 'a' | 'b'", 'does not fit'],
  ['@option({ type: [Number, Number] }) points: [number, number][] = []', 'add `multi: true`'],
  ['@option() size: [string, string] = ["a", "b"]', 'plain array'],
  ['@option({ type: Plain }) plain?: Plain', 'not assignable'],
  ['@option({ type: Number, default: true }) port!: number', '`default` must'],
  ['@option({ type: Number, default: 1 }) ports: number[] = []', 'add `multi: true`'],
  ["@option({ choices: ['a', 'b'], default: 'c' }) mode!: 'a' | 'b'", '`default` must'],
  ["@option({ choices: ['a', 'b'], bare: 'c' }) mode?: 'a' | 'b'", '`bare` must'],
  ['@option({ bare: true }) jobs = 1', '`bare` must'],
  ["@option({ shrot: 'x' }) out?: string", "'shrot' does not exist"],
  ["@free({ short: 'x' }) out?: string", "'short' does not exist"],
  ['@flag({ type: Number }) on = false', "'type' does not exist"],
  ['@option({ validate: positive }) name?: string', '`validate` is called'],
  ['@option({ reduce: (n: number, word: string) => n + word.length }) total = 0', 'add a `type`'],
  ['@option({ reduce: (sum, n) => `${sum + n}` }) total = 0', '`reduce` must'],
  ['@option({ default: [] as number[] }) ports!: number[]', 'add `type`'],
  ['@option({ default: new Set<number>() }) ports!: Set<number>', 'add `type`'],
  ['@option({ default: text }) name!: string', 'mark the field with `?`'],
  ['@option({ required: maybe }) name!: string', 'mark the field with `?`'],
  ['@option({ maxCount: limit }) tags?: string[]', 'may be `undefined`'],
  ['@option({ separator: text }) tags?: string[]', 'may be `undefined`'],
  ['@option({ type: JSON.parse }) ids: number[] = []', 'add `multi: false`'],
  [
    '@option({ reduce: (n: number | undefined, word: string) => word.length }) size: number | undefined = 0',
    'add a `type`',
  ],
  ["@option({ choices: names }) mode?: 'a' | 'b'", '`as const`'],
  ['@option({ type: Number }) sizes = new Map<string, number>()', '`keyValue(...)`'],
  [
    "@command(Commands, { default: maybe ? 'Make' : undefined }) command!: CommandOf<typeof Commands>",
    'add `required: true`',
  ],
  ["@flag() name = ''", 'use @option'],
  ['@flag() verbose?: number', 'add `count: true`'],
  ['@flag({ count: true }) verbose = false', 'declare the field as a number'],
  ['@command(Commands) command!: CommandOf<typeof Commands>', 'add `required: true`'],
  ['@command(Commands) command?: Make', 'CommandOf'],
  ["@command(Commands, { default: 'Bake' }) command!: CommandOf<typeof Commands>", '"Bake"'],
  ['@flatten(Make) clean!: Clean', 'the class that is flattened'],
];

/** The keys for the command lines of real tools. */
const COMMAND_LINES: Case[] = [
  '@option(shared) port!: number',
  "@switches({ a: 'help', b: { short: 'b' } }) mode: 'a' | 'b' = 'a'",
  "@switches({ a: '', b: '' }, { once: true }) mode?: 'a' | 'b' | 'other'",
  "@switches({ a: '' }, { default: 'a' }) mode!: string",
  ["@switches({ a: '', b: '' }) mode: 'a' = 'a'", 'the union of the keys'],
  ["@switches({ a: '' }) mode = false", 'the union of the keys'],
  ["@switches({ a: '' }, { default: 'b' }) mode?: string", '"b"'],
  ["@switches({ a: { shrot: 'a' } }) mode?: string", "'shrot' does not exist"],
  "@flag({ negatable: { short: 'N', env: 'NO_X' } }) on = false",
  "@option({ negatable: true }) config: string | false = 'a'",
  '@option({ negatable: true, validate: (s) => s.trim() || undefined }) config?: string | false',
  '@option({ negatable: true, default: false }) config!: string | false',
  '@option({ negatable: true, type: Number }) limit: number | false = false',
  '@option({ negatable: true }) tags: string[] = []',
  ["@option({ negatable: true }) config = 'a'", 'add `| false`'],
  ["@option({ negatable: { short: 'C' } }) config?: string", 'add `| false`'],
  ['@option({ negatable: true }) limit: number | false = false', 'add `type`'],
  ['@option({ negatable: true }) on = false', 'add `type`'],
  '@option({ greedy: true }) tags: string[] = []',
  "@option({ greedy: true, bare: 'sh' }) shell?: string",
  ['@option({ greedy: true }) tag?: string', '`greedy` needs'],
  "@option({ until: ';' }) exec: string[] = []",
  "@option({ until: ';' }) exec?: string[]",
  ["@option({ until: ';' }) exec?: string", 'declare the field as an array'],
  '@free({ afterDashes: true }) args: string[] = []',
  ['@free({ afterDashes: true }) args?: string', 'declare the field as an array'],
  ['@free({ unknown: true }) forward?: string', 'declare the field as an array'],
  ['@free({ unknown: maybe }) forward?: string[]', 'a plain `true` or `false`'],
  "@flag({ implies: { jobs: 2, mode: 'a', tags: ['x'], ofParent: 1 } }) fast = false; jobs = 1; mode?: 'a'; tags = ['']",
  "@option({ implies: { since: '2024-01-01' } }) out?: string; since?: Date",
  ["@option({ implies: { mode: 'c' } }) out?: string; mode?: 'a' | 'b'", 'give `implies.mode`'],
  ['@flag({ implies: { jobs: true } }) fast = false; jobs = 1', 'give `implies.jobs`'],
  ["@option({ implies: { on: 'yes' } }) out?: string; on = false", 'give `implies.on`'],
  ["@switches({ a: '' }, { implies: { mode: 'c' } }) x?: 'a'; mode?: 'a' | 'b'", 'give `implies.mode`'],
  "@option({ choices: ['a', 'b'], choiceHelp: { a: 'first', b: false } }) mode?: string",
  "@option({ choices: Level, choiceHelp: { Low: 'slow' } }) level?: Level",
  ["@option({ choices: ['a', 'b'], choiceHelp: { c: 'third' } }) mode?: string", 'each key of `choiceHelp`'],
  ["@option({ choiceHelp: { a: 'first' } }) mode?: string", '`choiceHelp` needs `choices`'],
  "@command(Commands, { external: { command: 'Make' } }) command?: CommandOf<typeof Commands>",
  ["@command(Commands, { external: { command: 'Bake' } }) command?: CommandOf<typeof Commands>", '"Bake"'],
  'static nested() { @program({ fields: { multi: true } }) class A { @option() tags!: string[]; jobs = 1 } }',
  [
    'static nested() { @program({ fields: { multi: true } }) class A { @option() out?: string } }',
    '`fields.multi` could make `out` collect',
  ],
];

/** The habits of other parsers. */
const SLIPS: Case[] = [
  ["@option({ description: 'x' }) out?: string", 'argclass: this key is called `help`'],
  ["@free({ describe: 'x' }) out?: string", 'argclass: this key is called `help`'],
  ["@flag({ desc: 'x' }) on = false", 'argclass: this key is called `help`'],
  ["static a() { @program({ description: 'x' }) class A {} }", 'argclass: this key is called `help`'],
  ["@option({ type: 'number' }) jobs = 1", 'argclass: `type` takes a class or a function'],
  ["@option({ type: 'number' }) private jobs?: number", 'argclass: `type` takes a class or a function'],
  ["static a = Options.define({ jobs: option({ type: 'number' }) })", 'argclass: `type` takes a class or a function'],
  ['@option jobs = 1', 'argclass: add parentheses'],
  ['@flag on = false', 'argclass: add parentheses'],
  ['@free file?: string', 'argclass: add parentheses'],
  ['static a() { @program class A {} }', 'argclass: add parentheses'],
  ["static a() { @command({ name: 'a' }) class A {} }", 'argclass: @command goes on a field'],
  ['@command([Make]) command?: Make', 'argclass: list the classes in an object'],
  ['@command(Make) command?: Make', 'argclass: list the classes in an object'],
  ['@option({ default: () => 1 }) jobs!: number', 'argclass: `default` takes a value'],
  ['@option({ choices: () => names }) mode?: string', 'argclass: `choices` takes an array'],
  ['static a = Options.parse(Make)', 'argclass: call the method on your own class'],
  ['static a = Options.main(Make)', 'argclass: call the method on your own class'],
  '@option({ type: (text) => () => text, default: () => "a" }) make!: () => string',
  "@option(JSON.parse('')) a?: string; @option({ type: JSON.parse(''), default: JSON.parse('') }) b?: string",
  "static flags = ['help'].map(flag); static options = ['help'].map(option)",
  'static wrap = <Spec extends OptionSpec>(spec: Spec) => option(spec)',
  'static wrap: typeof option = (spec) => option(spec); static other: typeof flag = (...all) => flag(...all)',
  'static wrap = (spec: Parameters<typeof option>[0]) => option(spec)',
  'static wrap = <Words extends string[]>(words: Words) => Options.parse(words)',
  'static wrap = <Enum extends Record<string, new () => object>>(commands: Enum) => command(commands)',
];

/** These need `type`, unless the decorators can reflect. */
const REFLECTED = [
  '@option() port?: number',
  '@option() on?: boolean',
  '@option({ required: true }) port!: number',
  '@option({ required: true }) id!: bigint',
  "@option({ default: '80' }) port!: number",
  '@option() url?: URL',
  '@free() when?: Date',
  '@option() id?: Id',
];

const suites = [
  {
    entry: 'argclass',
    cases: [...BOTH, ...COMMAND_LINES, ...SLIPS, ...REFLECTED.map((field): Case => [field, 'add `type`'])],
  },
  { entry: 'argclass/reflect', cases: [...BOTH, ...COMMAND_LINES, ...SLIPS, ...REFLECTED] },
];

const libraries = new Map<string, ts.SourceFile | undefined>();

/** Compiles a file. TypeScript's own libraries take longer than the rest, so they are read once and not checked. */
function errorsIn(file: string, settings: ts.CompilerOptions) {
  const options = { ...settings, skipDefaultLibCheck: true };
  const host = ts.createCompilerHost(options);
  const getSourceFile: typeof host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation!())) return host.getSourceFile(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, ...rest));
    return libraries.get(name);
  };
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options, { ...host, getSourceFile }));
}

/** Where a fix is expected with its label, no other fix may come before it. */
function fromFirstFix(said = '', expected: string) {
  const start = said.indexOf('argclass:');
  return expected.startsWith('argclass:') ? said.slice(start, start + expected.length) : said;
}

describe.each(['standard', 'legacy'])('%s decorators', (mode) => {
  describe.each(suites)('from $entry', ({ entry, cases }) => {
    const header = `import { Options, command, flag, flatten, free, option, program, switches, type CommandOf, type OptionSpec } from '${entry}';${PRELUDE}`;
    const firstLine = header.split('\n').length - 1;
    const said = new Map<number, string>();

    beforeAll(() => {
      const folder = insideFolder(`compile-errors/${mode}`);
      const classes = cases.map((each, index) => `class Case${index} { ${[each].flat()[0]}; }`);
      writeFiles(folder, { 'cases.ts': header + classes.join('\n') });
      const errors = errorsIn(join(folder, 'cases.ts'), {
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: [],
        experimentalDecorators: mode === 'legacy',
      });
      for (const { file, start, messageText } of errors) {
        const inCases = file?.fileName.endsWith('cases.ts');
        const index = inCases ? Math.max(-1, file!.getLineAndCharacterOfPosition(start!).line - firstLine) : -1;
        said.set(index, (said.get(index) ?? '') + ts.flattenDiagnosticMessageText(messageText, '\n'));
      }
    });

    test("the declarations compile without Node's types", () => expect(said.get(-1)).toBeUndefined());

    cases.forEach((each, index) => {
      if (typeof each === 'string') test(`${each} compiles`, () => expect(said.get(index)).toBeUndefined());
      else test(`${each[0]} is refused`, () => expect(fromFirstFix(said.get(index), each[1])).toContain(each[1]));
    });
  });
});

test.each([
  ['completions', ['completions']],
  ['config', ['config', 'envFile', 'files']],
  ['docs', ['manual']],
  ['extend', ['files', 'json']],
  ['layouts', ['layouts']],
  ['mcp', ['mcp', 'json']],
  ['prompts', ['prompts']],
  ['values', ['values', 'files']],
])('importing argclass/%s adds %j to the catalogue', (entry, sections) => {
  const folder = insideFolder('compile-errors/catalogue');
  const text = sections.map((section) => `${section}: {}`).join(', ');
  writeFiles(folder, {
    'text.ts': `import type { Translation } from 'argclass'; import 'argclass/${entry}'; const text: Translation = { ${text} };`,
  });
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const errors = errorsIn(join(folder, 'text.ts'), options);
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});
