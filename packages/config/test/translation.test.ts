import { option, Options, type Translation } from 'argclass';
import { configFile, envFile } from 'argclass/config';
import { runCli } from 'argclass/testing';
import { fileWith } from './support.js';

async function stderrOf(use: ReturnType<typeof configFile>, text: Translation) {
  class App extends Options.define({ loud: option({ env: 'LOUD' }) }, { use: [use], text }) {
    run() {}
  }
  return (await runCli(App, [])).stderr;
}

test('a fault in a config file is told in the language of the program', async () => {
  const use = configFile({ search: [fileWith('a.json', '{"laut": true}')] });
  expect(await stderrOf(use, { config: { unknownKey: (key) => `unbekannt: ${key}` } })).toMatch(/: unbekannt: laut\n/);
});

test('so is a file that cannot be read', async () => {
  const use = configFile({ search: [fileWith('a.json', '\0')] });
  expect(await stderrOf(use, { files: { hasNul: 'kein Text' } })).toMatch(/: kein Text\n/);
});

test('and a fault in a .env file', async () => {
  const use = envFile({ search: [fileWith('.env', 'LOUD="true\n')] });
  expect(await stderrOf(use, { envFile: { openQuote: (name) => `${name} ist offen` } })).toMatch(
    /:1: LOUD ist offen\n/,
  );
});
