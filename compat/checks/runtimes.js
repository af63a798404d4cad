import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { BUN, DENO, EXPECTED, fixtureFolder, NEWEST_NODE, NODES, SETTINGS, succeed, tsc } from '../project.js';

const [STANDARD] = SETTINGS;

// Elsewhere than in CI, the older Node is whichever one the developer has.
test('CI runs this on Node 20', { skip: !process.env.CI }, () => assert.match(process.version, /^v20\./));

test('Options.define gives the same output under type stripping, Bun and Deno', () => {
  const folder = fixtureFolder(STANDARD);
  for (const runtime of [[NEWEST_NODE], [BUN], [DENO, 'run']]) {
    assert.equal(succeed([...runtime, 'define.ts'], folder), EXPECTED);
  }
});

for (const settings of SETTINGS.filter(({ fields }) => fields === 'defined')) {
  test(`${settings.decorators} decorators: a browser bundle runs with no global but console.log`, () => {
    const { outputFiles } = buildSync({
      absWorkingDir: fixtureFolder(settings),
      entryPoints: ['main.ts'],
      ...{ bundle: true, minify: true, platform: 'browser', format: 'iife', target: 'es2022', write: false },
    });
    let output = '';
    runInNewContext(outputFiles[0].text, { console: { log: (text) => (output += text + '\n') } });
    assert.equal(output, EXPECTED);
  });

  test(`${settings.decorators} decorators: the ESM and CommonJS copies work on each other's classes`, () => {
    const [esm, cjs] = ['module', 'commonjs'].map((type) => fixtureFolder(settings, { type, files: ['main.ts'] }));
    for (const folder of [esm, cjs]) succeed(tsc(7), folder);
    cpSync(join(cjs, 'out'), join(esm, 'cjs'), { recursive: true });
    writeFileSync(join(esm, 'cjs/package.json'), '{ "type": "commonjs" }');
    // The ESM classes now extend the CommonJS ones.
    writeFileSync(join(esm, 'out/common.js'), "export { Base, Logging, Task } from '../cjs/common.js';");
    writeFileSync(
      join(esm, 'mixed.js'),
      `import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      import * as imported from 'argclass';
      const required = createRequire(import.meta.url)('argclass');
      assert.notEqual(imported.Options, required.Options);
      assert.throws(() => imported.parse(class {}, ['-x']), required.UsageError);
      assert.throws(() => required.checkSchema(required.Options.define({ a: imported.flag({ b: 1 }) })), imported.SchemaError);
      for (const classes of ['out', 'cjs']) {
        const { Forge, Commands, Base } = await import('./' + classes + '/forge.js');
        for (const parser of ['out', 'cjs']) (await import('./' + parser + '/transcript.js')).printTranscript(Forge, Commands, Base);
      }`,
    );
    for (const node of NODES) assert.equal(succeed([node, 'mixed.js'], esm), EXPECTED.repeat(4));
  });
}
