// A `.env` file is read the same on every runtime, and as bash, the dotenv package and the newest Node agree to read it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { agreed, NAMES, readByBash, readByDotenv, samples } from '../../tests/support/env-samples.cjs';
import { BUN, DENO, folderWith, NEWEST_NODE, NODE, succeed } from '../project.js';

const texts = samples(3000);
const folder = folderWith({
  ...Object.fromEntries(texts.map((text, place) => [`samples/${place}`, text])),
  'argclass.mjs': `import { option, Options } from 'argclass';
    import { envFile } from 'argclass/config';
    const names = ${JSON.stringify(NAMES)};
    const fields = Object.fromEntries(names.map((env, place) => ['field' + place, option({ env })]));
    console.log(JSON.stringify(Array.from({ length: ${texts.length} }, (_, file) => {
      const app = Options.define(fields, { use: [envFile({ search: ['samples/' + file] })] }).parse([], { env: {} });
      return names.map((_, place) => app['field' + place] ?? '');
    })));`,
  'node.mjs': `import { readFileSync } from 'node:fs';
    import { parseEnv } from 'node:util';
    console.log(JSON.stringify(Array.from({ length: ${texts.length} }, (_, file) => {
      const variables = parseEnv(readFileSync('samples/' + file, 'utf8'));
      return ${JSON.stringify(NAMES)}.map((name) => variables[name] ?? '');
    })));`,
});
const readBy = (...command) => JSON.parse(succeed(command, folder));
const ours = readBy(NODE, 'argclass.mjs');

test('a value on which bash, the dotenv package and the newest Node agree is the value', () => {
  const readings = [readByBash(texts), readByDotenv(texts), readBy(NEWEST_NODE, 'node.mjs')];
  const values = agreed(texts, readings).filter(({ value }) => value);
  assert(values.length > 500);
  assert.deepEqual(
    values.filter(({ file, place, value }) => ours[file][place] !== value),
    [],
  );
});

const RUNTIMES = { 'the newest Node': [NEWEST_NODE], Bun: [BUN], Deno: [DENO, 'run', '--allow-read', '--allow-env'] };
for (const [name, runtime] of Object.entries(RUNTIMES)) {
  test(`every file is read the same under ${name}`, () => assert.deepEqual(readBy(...runtime, 'argclass.mjs'), ours));
}
