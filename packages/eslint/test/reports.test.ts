// What is reported without a fix, and what is not reported at all.
import { classes, IMPORTS, project } from './support.js';

const OTHER_FILE = `${IMPORTS}
  import { z } from 'zod';
  export enum Level { Low, High }
  export const portSchema = z.coerce.number().default(8080);
  export const shared = { required: true, type: Number } as const;
  export class Database { close() {} }
  @program({ fields: { required: true } }) export class Strict extends Options {}
  export class Stricter<T> extends Strict {}
  export class Plain extends Options { @option() mode = 'a'; @option({ type: Number }) port?: number; note = ''; }`;

const HEAD = `${IMPORTS}
  import { integer, keyValue, list } from 'argclass/values';
  import { type } from 'arktype';
  import * as v from 'valibot';
  import { z } from 'zod';
  import { Database, Plain, portSchema, shared, Strict, Stricter, type Level } from './other.js';
  const enum Inlined { A, B }
  const PORTS = [80, 443] as const;
  const withDefault = z.string().default('a');
  type Loop = Loop[] | number;
  declare const unsure: boolean;
  declare const wrapper: () => PropertyDecorator;`;

const SOUND = [
  '@option() x = 80; @option() y = -1.5; @option() z = 1n; @option() w = new Date(); @option() u = new URL("a:b")',
  '@option() x?: string; @free() y: string[] = []; @option() z = new Set(["a"]); @option() w = new Map<string, string>()',
  '@option() x: number = Math.max(1, 2); @option() y = PORTS[0] + 1; @option() z: number = PORTS[1]',
  '@option() x = process.stdout.columns ?? 80; @option() y = process.env.NAME; @option() z = process.env.NAME!',
  '@option({ default: 80 }) x!: number; @option({ default: [80] }) y!: number[]',
  "@option({ default: process.env.NAME ?? 'a' }) x!: string; @option({ default: process.env.NAME }) y?: string",
  "@option({ default: process.env.CI ? process.env.CI : 'no' }) x!: string",
  '@option({ multi: true }) x!: string[]; @free({ minCount: 1 }) y!: string[]; @option({ separator: "," }) z?: string[]',
  '@free({ rest: true }) x!: string[]; @option({ required: true, multi: true }) y!: string[]',
  '@option({ type: list(integer()) }) x?: number[]; @option({ type: list(integer()) }) y: number[] = []',
  '@option({ type: keyValue(String, Number) }) x = new Map<string, number>()',
  '@option({ type: [Number, Number] }) x?: number[]; @option({ type: [Number, Number] }) y?: [number, number]',
  '@option({ reduce: (sum, more) => sum + more }) x = 0',
  '@option() x!: string | undefined; @option() y!: unknown; @option() z?: string | number',
  "@option() x: 'a' | (string & {}) = 'a'",
  '@option() x: number; constructor() { super(); this.x = 80; }',
  '@option(shared) x!: number; @option({ ...shared }) y!: number; @option({ required: unsure }) z!: string',
  '@option() private x = 80; @option() protected readonly y: number = 1',
  '@flag() x!: boolean; @flag() y = 0; @flag({ count: true }) z!: number; @flag() w = process.stdout.isTTY',
  'db!: Database; @wrapper() x!: number',

  "@switches({ a: 'one', b: { short: 'b' } }) x: 'a' | 'b' = 'a'; @switches({ required: '', default: '' }) y?: string",
  "@switches({ a: '' }, { required: true }) x!: 'a'; @switches({ a: '' }, { default: 'a' }) y!: 'a'",
  "@option({ until: ';' }) x: string[] = []; @option({ until: ';' }) y!: string[]; @option({ until: ';' }) z?: string[]",
  '@free({ afterDashes: true }) x!: string[]; @free({ unknown: true }) y?: string[]; @free({ unknown: true }) z!: string[]',
  "@option({ greedy: true }) x: string[] = []; @option({ greedy: true, bare: 'sh' }) y?: string",
  '@option({ negatable: true }) x?: string | false; @option({ negatable: true }) y: number | false = 80',
  '@option({ negatable: true }) x: string | false = false; @option({ negatable: true }) y: string[] = []',
  '@option({ negatable: true, type: Number }) x?: number | false',
  "@flag({ implies: { y: true }, overrides: ['y'] }) x = false; @flag({ negatable: { short: 'N' } }) y!: boolean",

  '@option({ type: z.coerce.number().default(8080) }) x!: number; @option({ type: portSchema }) y!: number',
  "@option({ type: withDefault.describe('a') }) x!: string; @option({ type: z.string().catch('a') }) y!: string",
  `@option({ type: v.optional(v.string(), 'a') }) x!: string; @option({ type: type('string | undefined').pipe((text) => text ?? 'a') }) y!: string`,
  "@flag({ conflicts: ['y'], exit: () => '' }) x = false; @free({ required: true }) y!: string",
  "@flag({ requires: ['y'], conflicts: ['z'] }) x = false; @option({ required: false, default: 'a' }) y!: string",
];

// prettier-ignore
const NO_ONE_FIX: [body: string, message: string][] = [
  ['@option() x?: RegExp', 'Add a `type` that parses its values.'],
  ["@option() x?: 'auto' | number", 'Add a `type` that parses its values.'],
  ['@option() x = new Map<string, number>()', 'Add a `type` made by `keyValue` from argclass/values.'],
  ['@option() x?: Inlined', 'Add `choices` that list its values.'],
  ['@option() x?: Later', 'Add `choices` that list its values.'],
  ['@option({ type: Date }) private x?: number', '`type: Date` does not give `x` values of its declared type.'],
  ['@option({ required: false }) x!: string', '`x` is undefined when it is not given.'],
  ["@option({ requiredIf: ['y'] }) x!: string; @flag() y = false", '`x` is undefined when it is not given.'],
  ["@option() x!: string; @flag({ conflicts: ['x'] }) y = false", '`x` is undefined when it is not given.'],
  ["@option({ required: true, default: 'a' }) x!: string", '`x` is required, so its `default` is never used.'],
  ["@flag({ requires: ['y'], conflicts: ['y'] }) x = false", '`x` both requires `y` and conflicts with it'],
  ["@flag({ requires: ['y'] }) x = false; @flag({ conflicts: ['x'] }) y = false", '`x` both requires `y` and conflicts'],
  ["@option({ requiredIf: ['y'], conflicts: ['y'] }) x?: string", '`y` both requires `x` and conflicts with it'],
  ["@flag({ conflicts: ['y'] }) x = false; @free({ required: true }) y!: string", 'list both in `groups`'],
  ["@flag() x = false; @option({ required: true, conflicts: ['x'] }) y!: string", '`x` conflicts with `y`, which is required'],
];

const { lint } = project('reports', 'standard', { 'other.ts': OTHER_FILE });

describe.each([false, true])('type information %s', (typed) => {
  const rulesFor = (code: string) => lint(`${HEAD}\n${code}`, typed).map(({ ruleId, message }) => ruleId ?? message);

  test('sound fields are not reported', () => {
    const reports = lint(classes(HEAD, SOUND), typed);
    expect(reports.map(({ line, message }) => `${SOUND[line - 2]}: ${message}`)).toEqual([]);
  });

  test('a mistake with no one right answer is reported, and not fixed', () => {
    const bodies = NO_ONE_FIX.map(([body]) => body);
    const reports = lint(`${classes(HEAD, bodies)}\nenum Later { A, B }`, typed);
    expect(reports.map(({ line, message, fix }) => [bodies[line - 2], message, fix])).toEqual(
      NO_ONE_FIX.map(([body, message]) => [body, expect.stringContaining(message), undefined]),
    );
  });

  test.each([
    '@program({ fields: { required: true } }) class A { @option() x!: string }',
    '@program({ fields: { multi: true } }) class A { @option() x!: string[]; @option() y?: string[] }',
    '@program({ fields: { required: true } }) class A {} @program("b") class B extends A { @free() x!: string }',
    'class A { @option() x!: string } @program({ fields: { required: true } }) class B extends A {}',
    'class A extends Strict { @option() x!: string } class B extends Stricter<1> { @option() x!: string }',
    'abstract class A { @option() x!: number } class B extends A { override x = 80 }',
    'class A { @option({ type: Number }) x?: number } class B extends A { override x = 80 }',
    "class A { @option() x = 'a' } class B extends A { @option({ choices: ['a'] }) override x: 'a' = 'a' }",
    "class A extends Plain { override mode = 'b'; override port = 1; override note: 'a' = 'a' }",
    'function f(option: () => PropertyDecorator) { class A { @option() x!: number } }',
    'class A extends B {} class B extends A { @option() x = 1 }',
  ])('nothing is reported for %s', (code) => expect(rulesFor(code)).toEqual([]));

  test.each([
    ['@program({ fields: { required: true } }) class A { @option() x!: number }', 'field-type'],
    ['@program({ fields: { required: true } }) class A { @free() x!: string[] }', 'field-type'],
    ['class A { @option() x?: Loop }', 'field-type'],
    ['@program({ fields: { short: true } }) class A { @option() x!: string }', 'no-unset-field'],
    ['const A = class { @option() x: string }', 'no-unset-field'],
    ["class A { @option() x = 'a' } class B extends A { override x: 'a' | 'b' = 'a' }", 'no-changed-override'],
    [
      "class A { @option() x = 'a' } class B extends A {} class C extends B { readonly x = 'b' }",
      'no-changed-override',
    ],
    ['class A { @option() x?: string } class B extends A { declare x: string }', 'no-changed-override'],
  ])('%s is reported by %s', (code, rule) => expect(rulesFor(code)).toEqual([`argclass/${rule}`]));

  test.each([
    ["class A extends Plain { override mode: 'a' | 'b' = 'a' }", 'no-changed-override'],
    ['class A extends Plain { @option() x!: string }', 'no-unset-field'],
    ['class A { @option() x?: Database }', 'field-type'],
  ])('only type information shows the mistake in %s', (code, rule) => {
    expect(rulesFor(code)).toEqual(typed ? [`argclass/${rule}`] : []);
  });
});

test('an enum that is imported as a type is not used as a value', () => {
  const [report] = lint(classes(HEAD, ['@option() x?: Level']), true);
  expect([report.ruleId, report.fix]).toEqual(['argclass/field-type', undefined]);
});

test('a field of a group is not made required', () => {
  const code = `${IMPORTS}@program({ groups: [{ fields: ['x', 'y'], max: 1 }] }) class A { @option() x!: string }`;
  const [report] = lint(code, false);
  expect([report.ruleId, report.fix]).toEqual(['argclass/no-unset-field', undefined]);
});

test.each([
  ['@option() x!: string', ['@option() x?: string']],
  [
    "@option({ required: true, default: 'a' }) x!: string",
    ["@option({ default: 'a' }) x!: string", '@option({ required: true }) x!: string'],
  ],
])('an editor is offered changes for %s', (body, results) => {
  const code = classes(IMPORTS, [body]);
  const changed = lint(code, false)[0].suggestions!.map(
    ({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]),
  );
  expect(changed).toEqual(results.map((result) => classes(IMPORTS, [result])));
});

test('argclass/reflect fills a list that has no initialiser', () => {
  expect(lint("import { option } from 'argclass/reflect'; class A { @option() x!: string[] }", false)).toEqual([]);
});

test('the decorators of other packages are left alone', () => {
  expect(lint("import { option } from 'other'; class A { @option() x!: number }", false)).toEqual([]);
});
