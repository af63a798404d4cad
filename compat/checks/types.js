// The declarations under each TypeScript, with `skipLibCheck` off.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fixtureFolder, spawn, succeed, tsc } from '../project.js';
import { MODULES } from '../tools.js';

const ROOT = join(import.meta.dirname, '../..');
const MISFITS = readFileSync(join(ROOT, 'compat/fixtures/misfits.ts'), 'utf8');
const FIXES = MISFITS.split('\n').flatMap((text, index) => {
  const fix = /; \/\/ (.*)/.exec(text)?.[1];
  return fix ? [{ line: index + 1, fix }] : [];
});
const EVERY_ENTRY = Object.entries(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).exports)
  .filter(([, target]) => target.import)
  .map(([path], index) => `import * as entry${index} from 'argclass${path.slice(1)}';\nexport { entry${index} };\n`)
  .join('');
const CHECK = { skipLibCheck: false, noEmit: true };
const INIT = {
  declaration: true,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
};

for (const version of [5, 6, 7]) {
  for (const decorators of ['standard', 'legacy']) {
    test(`tsc ${version}, ${decorators} decorators: the fixtures compile, and each misfit is told its fix`, () => {
      // Each is there twice, for the ESM and the CommonJS declarations.
      const added = { 'misfits.cts': MISFITS, 'misfits.mts': MISFITS, 'all.cts': EVERY_ENTRY, 'all.mts': EVERY_ENTRY };
      const files = [...MODULES, 'exits.ts', ...Object.keys(added)];
      const folder = fixtureFolder({ decorators, fields: 'defined' }, { ...CHECK, files });
      for (const [name, text] of Object.entries(added)) writeFileSync(join(folder, name), text);

      const errors = spawn(tsc(version), folder).stdout.split(/^(?=\S)/m);
      const wanted = ['cts', 'mts'].flatMap((end) => FIXES.map(({ line, fix }) => [`misfits.${end}(${line},`, fix]));
      const tells = (error, [place, fix]) => error.startsWith(place) && error.includes(fix);
      assert.deepEqual(
        errors.filter((error) => !wanted.some((each) => tells(error, each))),
        [],
      );
      assert.deepEqual(
        wanted.filter((each) => !errors.some((error) => tells(error, each))),
        [],
      );
    });
  }

  test(`tsc ${version}: the main entry's declarations need neither Node's types nor the DOM's`, () => {
    const options = { ...CHECK, types: [], module: 'esnext', moduleResolution: 'bundler', files: ['forge.ts'] };
    succeed(tsc(version), fixtureFolder({ decorators: 'standard', fields: 'defined' }, options));
  });

  test(`tsc ${version}: exports can be declared under the strict settings of tsc --init`, () => {
    const options = { ...INIT, files: ['forge.ts', 'define.ts', 'defined.ts'] };
    const folder = fixtureFolder({ decorators: 'standard', fields: 'defined' }, options);
    writeFileSync(
      join(folder, 'defined.ts'),
      `import { Options, command, flag, lazy, option, program } from 'argclass';
      import { fromSpec } from 'argclass/shorthand';
      import { integer, range } from 'argclass/values';
      export const shared = { jobs: option({ default: 1 }), force: flag(), command: command({ A: class {} }) };
      export const values = { described: program(), port: integer(), small: range(1, 9), Short: fromSpec('a', ['q#b']) };
      export const Defined = Options.define(shared);
      export class Extended extends Options.define(shared) {}
      export const Commands = { Later: lazy(async () => Extended) };`,
    );
    succeed(tsc(version), folder);
    assert(existsSync(join(folder, 'out/defined.d.ts')));
  });
}
