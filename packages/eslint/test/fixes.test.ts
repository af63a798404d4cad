// `fixes.slow.test.ts` tries the same fixes in the other modes.
import { tryFixes } from './fix-cases.js';
import { project } from './support.js';

describe('standard decorators, type information true', () => tryFixes('standard', true));

describe('layout', () => {
  const { fix } = project('layout');
  const fixed = (field: string) =>
    fix(`import { option, switches } from 'argclass'; class A {${field}}`, false).output.replace(
      /.*?class A \{|\}$/g,
      '',
    );

  test.each(['\n', '\r\n'])('a spec of several lines gets a line for each key, ended by %j', (end) => {
    const lines = ['@option({', "    short: 'p', // as in ssh", '  })', '  ports?: number[];'];
    expect(fixed(lines.join(end))).toBe(lines.toSpliced(1, 0, '    type: Number,', '    multi: true,').join(end));
  });

  test.each([
    ["@switches({ a: '' }) x!: 'a'", "@switches({ a: '' }, { required: true }) x!: 'a'"],
    ["@switches(({ a: '' }),) x!: 'a'", "@switches(({ a: '' }), { required: true }) x!: 'a'"],
    ["@switches({ a: '' }, { once: true }) x!: 'a'", "@switches({ a: '' }, { once: true, required: true }) x!: 'a'"],
    [
      "@option({ negatable: true }) x?: 'a' | 'b' | false",
      "@option({ negatable: true, choices: ['a', 'b'] }) x?: 'a' | 'b' | false",
    ],
    ['@option(/* none */) x ! : string[]', '@option(/* none */) x : string[] = []'],
  ])('%s', (before, after) => expect(fixed(before)).toBe(after));
});
