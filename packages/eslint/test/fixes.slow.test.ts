// The modes that `fixes.test.ts` leaves out. Each takes a run of the compiler.
import { tryFixes } from './fix-cases.js';
import { bodiesOf, classes, project, type Mode } from './support.js';

describe.each<[Mode, boolean]>([
  ['standard', false],
  ['legacy', false],
  ['legacy', true],
])('%s decorators, type information %s', tryFixes);

describe('argclass/reflect', () => {
  const head = `import { Options, option } from 'argclass/reflect'; import { inspect } from 'node:util';`;
  const written = [
    '@option() x?: number',
    '@option() x!: number',
    '@option() x: number | undefined',
    '@option() x: string | null = null',
    '@option() x?: number[]',
    '@option() x!: number[]',
  ];
  const show = written.map((_, index) => `console.log(inspect(C${index}.parse(['--x', '1']).x));`).join('\n');

  test.each<[Mode, boolean, string, string]>([
    ['legacy', false, '', '{ required: true }'],
    ['legacy', true, '', '{ required: true }'],
    // Type information shows that the compiler emits no types.
    ['standard', true, '{ type: Number }', '{ type: Number, required: true }'],
  ])(
    'with %s decorators and type information %s, only what is not reflected gets a type',
    (mode, typed, optional, definite) => {
      const { fix, compile, run } = project(`reflect-${mode}-${typed}`, mode);
      const { output } = fix(classes(head, written), typed);
      expect(bodiesOf(output)).toEqual([
        `@option(${optional}) x?: number`,
        `@option(${definite}) x!: number`,
        '@option({ type: Number }) x: number | undefined',
        '@option({ type: String }) x: string | null = null',
        '@option({ type: Number, multi: true }) x?: number[]',
        '@option({ type: Number }) x: number[] = []',
      ]);
      expect(compile(`${output}\n${show}`)).toBe('');
      expect(run()).toEqual(['1', '1', '1', "'1'", '[ 1 ]', '[ 1 ]']);
    },
  );
});
