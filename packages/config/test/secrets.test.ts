// A slip in a file can make a secret part of another field's value.
import { inspect } from 'node:util';
import { option, Options, UsageError } from 'argclass';
import { configFile, envFile, responseFiles } from 'argclass/config';
import { fails } from '../../../tests/support/cli.js';
import { said, workIn } from './support.js';

const fields = {
  config: option({ env: 'CONFIG' }),
  n: option({ env: 'N', type: Number }),
  json: option({ env: 'JSON', type: (text) => JSON.parse(text) as unknown }),
  size: option({ env: 'SIZE', type: [String, Number] }),
  apiToken: option({ env: 'TOKEN', secret: true }),
};
const use = [configFile({ option: 'config' }), envFile(), responseFiles()];
const App = Options.define(fields, { name: 'app', use });

function errorFor(name: string, content: string, target: new () => object = App) {
  workIn('.', { [name]: content });
  return fails(target, name === '.env' ? [] : ['--config', name]);
}

test.each([
  ['.env', 'N=1 TOKEN=hunter2'],
  ['.env', 'N="1\nTOKEN=hunter2\nNAME="'],
  ['.env', 'N="1\nOTHER_PASSWORD=hunter2"'],
  ['.env', 'JSON=x TOKEN=hunter2'],
  ['.env', 'SIZE=a TOKEN=b,hunter2'],
  ['a.yaml', 'n: 1\n  api-token hunter2'],
  ['a.yaml', 'n: "1\n  apiToken: hunter2"'],
  ['a.yaml', 'n: |\n  1\n  password: hunter2'],
  ['a.toml', 'n = """1\napi_token = \'hunter2\'"""'],
  ['a.json', '{"n": "1, api-token: hunter2"}'],
])('the value in %s of %j is not quoted', (name, content) => {
  const error = errorFor(name, content);
  expect(error.message).toContain("invalid value '***' for ");
  expect(error.format() + inspect(error, { showHidden: true, depth: 9 })).not.toContain('unter2');
});

test('the error keeps a reason that quotes nothing, and any other value is still quoted', () => {
  expect(['N=1 TOKEN=hunter2', 'N=1 2'].map((content) => said(errorFor('.env', content)))).toEqual([
    "invalid-value: invalid value '***' for N in .env: expected a number (it is not shown, since it may be a secret)",
    "invalid-value: invalid value '1 2' for N in .env: expected a number",
  ]);
});

test('nor is it quoted once something else has loaded the file into the environment', () => {
  expect(fails(App, '', { N: '1 TOKEN=hunter2' }).message).toContain("'***' for environment variable N");
});

test("nor by a user's own error", () => {
  class Own extends Options.define({ ...fields, host: option({ env: 'HOST' }) }, { use }) {
    afterParse() {
      throw new UsageError(`cannot reach ${this.host}`);
    }
  }
  expect(errorFor('.env', 'HOST=a TOKEN=hunter2', Own).message).toBe('cannot reach ***');
});

test('nor from a response file', () => {
  workIn('.', { args: '--n "1 --api-token hunter2"' });
  expect(fails(App, '@args').message).toContain("invalid value '1 --api-token ***'");
});
