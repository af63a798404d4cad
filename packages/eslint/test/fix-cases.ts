// Each fix is shown as text, compiled by tsc, and run.
import { bodiesOf, classes, project, type Mode } from './support.js';

const OTHER_FILE = `
  export enum Level { Low, High }
  export type Format = 'png' | 'webp';
  export type Count = number;
  export const split = (text: string) => text.split(',').map(Number);
  export const settings: { name?: string; limits: Record<string, number> } = { limits: {} };`;

const HEAD = `
  import { Options, flag, free, option, option as renamed } from 'argclass';
  import * as cli from 'argclass';
  import { integer, list } from 'argclass/values';
  import { inspect } from 'node:util';
  import { z } from 'zod';
  import { Level as Rank, settings, split, type Count, type Format } from './other.js';
  enum Scale { Linear, Log }
  type Mode = 'a' | 'b';
  const SIZES = ['s', 'm'] as const;
  const SHARED = { short: 'x' };
  class Point { constructor(public text: string) {} static fromArg(text: string) { return new Point(text); } }
  function toList(text: string): number[] { return text.split(',').map(Number); }`;

/** What is written, what it becomes, a command line, and the value of `x` after it. */
type Case = [before: string, after: string, line: string, value: string];

// prettier-ignore
const FROM_SYNTAX: Case[] = [
  // The table of docs/types.md.
  ['@option() x?: number', '@option({ type: Number }) x?: number', '--x 80', '80'],
  ['@option({ required: true }) x!: number', '@option({ required: true, type: Number }) x!: number', '--x 80', '80'],
  ['@option() x?: number = 80', '@option({ type: Number }) x?: number = 80', '--x 1', '1'],
  ['@option() x = [80]', '@option({ type: Number }) x = [80]', '--x 1 --x 2', '[ 1, 2 ]'],
  ['@option({ default: process.env.UNSET }) x!: string', '@option({ default: process.env.UNSET }) x?: string', '', 'undefined'],
  ['@option() x: number[] = []', '@option({ type: Number }) x: number[] = []', '--x 1', '[ 1 ]'],
  ["@option() x: 'a' | 'b' = 'a'", "@option({ choices: ['a', 'b'] }) x: 'a' | 'b' = 'a'", '--x B', "'b'"],
  ['@option() x = Scale.Linear', '@option({ choices: Scale }) x = Scale.Linear', '--x log', '1'],
  ['@option() x?: Scale', '@option({ choices: Scale }) x?: Scale', '--x log', '1'],
  ['@option() x?: string[]', '@option({ multi: true }) x?: string[]', '--x a --x b', "[ 'a', 'b' ]"],
  ['@free({ required: true }) x!: string[]', '@free({ minCount: 1 }) x: string[] = []', 'a b', "[ 'a', 'b' ]"],
  ['@option({ type: toList }) x: number[] = []', '@option({ type: toList, multi: false }) x: number[] = []', '--x 1,2', '[ 1, 2 ]'],
  ['@option({ type: toList }) x: number[][] = []', '@option({ type: toList, multi: true }) x: number[][] = []', '--x 1,2', '[ [ 1, 2 ] ]'],
  ['@option() readonly x = 1', '@option() readonly x: number = 1', '--x 2', '2'],

  // What the compiler cannot see.
  ['@option() x!: number', '@option({ type: Number, required: true }) x!: number', '--x 80', '80'],
  ['@free() x!: string', '@free({ required: true }) x!: string', '', 'missing-required'],
  ['@free() x!: string[]', '@free() x: string[] = []', 'a', "[ 'a' ]"],
  ['@option() x!: Set<number>', '@option({ type: Number }) x: Set<number> = new Set()', '--x 1', 'Set(1) { 1 }'],
  ['@option() x!: Map<string, string>', '@option() x: Map<string, string> = new Map()', '--x a=b', "Map(1) { 'a' => 'b' }"],
  ['@flag() x!: number', '@flag({ count: true }) x!: number', '--x --x', '2'],
  ['@option() x = process.stdout.columns', '@option({ type: Number }) x = process.stdout.columns', '--x 9', '9'],
  ['@option() private x?: number', '@option({ type: Number }) private x?: number', '--x 80', '80'],
  ['@option() protected x?: Date[]', '@option({ type: Date, multi: true }) protected x?: Date[]', '--x 2030-01-01', '[ 2030-01-01T00:00:00.000Z ]'],
  ['@option({ default: process.env.UNSET! }) x!: number', '@option({ default: process.env.UNSET!, type: Number }) x?: number', '--x 1', '1'],
  ['@option({ type: integer() }) x!: number', '@option({ type: integer(), required: true }) x!: number', '', 'missing-required'],
  ['@option({ type: list(integer()) }) x!: number[]', '@option({ type: list(integer()) }) x: number[] = []', '--x 1,2', '[ 1, 2 ]'],
  ['@option({ type: z.coerce.number().min(1) }) x!: number', '@option({ type: z.coerce.number().min(1), required: true }) x!: number', '', 'missing-required'],
  ["@option({ default: process.env.UNSET ? 'a' : undefined }) x!: string", "@option({ default: process.env.UNSET ? 'a' : undefined }) x?: string", '', 'undefined'],
  ['@option({ default: process.env.UNSET?.trim() }) x!: string', '@option({ default: process.env.UNSET?.trim() }) x?: string', '', 'undefined'],

  // Other types.
  ['@option() x?: bigint', '@option({ type: BigInt }) x?: bigint', '--x 1', '1n'],
  ['@option() x: boolean | null = null', '@option({ type: Boolean }) x: boolean | null = null', '--x no', 'false'],
  ['@option() x?: Point', '@option({ type: Point }) x?: Point', '--x a', "Point { text: 'a' }"],
  ['@option() x?: Mode[]', "@option({ choices: ['a', 'b'], multi: true }) x?: Mode[]", '--x c', 'invalid-value'],
  ['@option() x?: -1 | 2', '@option({ choices: [-1, 2] }) x?: -1 | 2', '--x 2', '2'],
  ['@option({ type: Number }) x?: 1 | 2', '@option({ type: Number, choices: [1, 2] }) x?: 1 | 2', '--x 2', '2'],
  [`@option() x?: "it's" | '\\\\"'`, `@option({ choices: ['it\\'s', '\\\\"'] }) x?: "it's" | '\\\\"'`, "--x it's", `"it's"`],
  ['@option() x?: (typeof SIZES)[number]', '@option({ choices: SIZES }) x?: (typeof SIZES)[number]', '--x m', "'m'"],
  ["@option() x: [string, number] = ['', 0]", "@option({ type: [String, Number] }) x: [string, number] = ['', 0]", '--x a 1', "[ 'a', 1 ]"],
  ['@option() x: [number, number][] = []', '@option({ type: [Number, Number], multi: true }) x: [number, number][] = []', '--x 1 2', '[ [ 1, 2 ] ]'],
  ["@option({ default: '80' }) x!: number", "@option({ default: '80', type: Number }) x!: number", '', '80'],
  ['@flag() readonly x = false', '@flag() readonly x: boolean = false', '--x', 'true'],
  ["@option({ choices: ['a', 'b'] }) readonly x = 'a'", "@option({ choices: ['a', 'b'] }) readonly x: 'a' | 'b' = 'a'", '--x b', "'b'"],
  ['@option() readonly x = Scale.Linear', '@option({ choices: Scale }) readonly x: Scale = Scale.Linear', '--x log', '1'],

  // Other ways to write the decorator.
  ["@option('the port') x?: number", "@option({ help: 'the port', type: Number }) x?: number", '--x 1', '1'],
  ['@option({}) x?: number', '@option({ type: Number }) x?: number', '--x 1', '1'],
  ["@option({ short: 'x', }) x?: number", "@option({ short: 'x', type: Number, }) x?: number", '-x 1', '1'],
  ['@option(SHARED) x?: number', '@option({ ...SHARED, type: Number }) x?: number', '-x 1', '1'],
  ['@option({ ...SHARED }) x?: number', '@option({ ...SHARED, type: Number }) x?: number', '-x 1', '1'],
  ['@renamed() x?: number', '@renamed({ type: Number }) x?: number', '--x 1', '1'],
  ["@cli.option() 'x'!: string[]", "@cli.option() 'x': string[] = []", '--x 1', "[ '1' ]"],
];

// prettier-ignore
const FROM_TYPES: Case[] = [
  ['@option() x?: Count', '@option({ type: Number }) x?: Count', '--x 1', '1'],
  ['@option() x?: Format', "@option({ choices: ['png', 'webp'] }) x?: Format", '--x webp', "'webp'"],
  ['@option() x?: Rank', '@option({ choices: Rank }) x?: Rank', '--x high', '1'],
  ['@option() x = Rank.Low', '@option({ choices: Rank }) x = Rank.Low', '--x high', '1'],
  ['@option() readonly x = Rank.Low', '@option({ choices: Rank }) readonly x: Rank = Rank.Low', '--x high', '1'],
  ['@option({ type: split }) x: number[] = []', '@option({ type: split, multi: false }) x: number[] = []', '--x 1,2', '[ 1, 2 ]'],
  ['@option({ type: z.string().transform(split) }) x?: number[]', '@option({ type: z.string().transform(split), multi: false }) x?: number[]', '--x 1,2', '[ 1, 2 ]'],
  ['@option({ type: integer() }) x?: number[]', '@option({ type: integer(), multi: true }) x?: number[]', '--x 1', '[ 1 ]'],
  ['@option({ default: settings.name }) x!: string', '@option({ default: settings.name }) x?: string', '', 'undefined'],
  ['@option() x = settings.limits.jobs', '@option({ type: Number }) x = settings.limits.jobs', '--x 1', '1'],
];

/** Declares the tests of every fix, in one decorator mode and with or without type information. */
export function tryFixes(mode: Mode, typed: boolean) {
  const cases = typed ? [...FROM_SYNTAX, ...FROM_TYPES] : FROM_SYNTAX;
  const { fix, compile, run } = project(`fixes-${mode}-${typed}`, mode, { 'other.ts': OTHER_FILE });
  let fixed: ReturnType<typeof fix>;
  let errors: string;
  let values: string[];

  beforeAll(() => {
    const written = cases.map(([before]) => before);
    fixed = fix(classes(HEAD, written), typed);
    const parses = cases.map(
      ([, , line], index) => `show(C${index}.tryParse(${JSON.stringify(line.match(/\S+/g) ?? [])}));`,
    );
    errors = compile(`${fixed.output}
      function show(result: cli.ParseResult<object>) {
        console.log(result.ok ? inspect(Reflect.get(result.value, 'x')) : result.error.code);
      }
      ${parses.join('\n')}`);
    values = run();
  });

  test('nothing is left to report, and the result compiles', () => {
    expect({ left: fixed.messages, errors }).toEqual({ left: [], errors: '' });
  });

  test.each(cases.map((each, index) => [...each, index] as const))('%s', (_, after, __, value, index) => {
    expect([bodiesOf(fixed.output)[index], values[index]]).toEqual([after, value]);
  });
}
