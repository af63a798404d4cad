import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { EXPECTED, fixtureFolder, SETTINGS, succeed } from '../project.js';
import { MODULES, TOOLS } from '../tools.js';

for (const { name, type, reflects, settings: supported = SETTINGS, prepare } of TOOLS) {
  for (const settings of supported) {
    describe(`${name}: ${settings.decorators} decorators, fields ${settings.fields}`, () => {
      let outputsOf;

      before(async () => {
        const folder = fixtureFolder(settings, { type, files: MODULES });
        const commandsFor = await prepare(folder, settings);
        outputsOf = (entry) => commandsFor(entry).map((command) => succeed(command, folder));
      });

      test('the settings take effect', () => {
        for (const output of outputsOf('probe')) assert.deepEqual(JSON.parse(output), settings);
      });

      test('the fixture gives the expected output', () => {
        for (const output of outputsOf('main')) assert.equal(output, EXPECTED);
      });

      test('argclass/reflect reads a field rightly or refuses it', () => {
        for (const output of outputsOf('reflect')) {
          const { plain, reflected, doubtful } = JSON.parse(output);
          assert.deepEqual(plain, ['right']);
          assert.deepEqual(reflected, [reflects && settings.decorators === 'legacy' ? 'right' : 'refused']);
          assert.deepEqual(
            doubtful.filter((verdict) => !['right', 'refused'].includes(verdict)),
            [],
          );
        }
      });
    });
  }
}
