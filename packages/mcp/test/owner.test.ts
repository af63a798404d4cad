// An agent cannot undo what the server's owner gave a field that is kept from it.
import { flag, option, Options, program, type RunContext } from 'argclass';
import { defineAddOn } from 'argclass/extend';
import { mcp } from 'argclass/mcp';
import { callIn, probe, toolsOf } from './in-process.js';

/** Stands for a config file or a `.env` file, which sets to `on` the field that a variable names. */
const files = defineAddOn({
  name: 'files',
  supplyVariables: ({ command, env }) =>
    command.fields.filter(({ key }) => key === env.IN_ENV_FILE).map((field) => ({ field, input: 'on', name: 'X' })),
  supplyConfig: ({ command, env }) =>
    command.fields
      .filter(({ key }) => key === env.IN_CONFIG)
      .map((field) => ({ field, input: 'on', key: field.key, file: 'rc' })),
});

@program({
  name: 'app',
  envPrefix: 'APP',
  effect: 'write',
  use: [probe, mcp(), files],
  groups: [{ fields: ['audit', 'left', 'right'], max: 2 }],
})
class App extends Options {
  @flag({ hidden: true }) sandbox = false;
  @option({ secret: true }) token?: string;
  @flag({ hidden: true }) audit = false;
  @flag({ hidden: true, negatable: true }) remove = false;
  @flag() colour = false;

  @flag({ overrides: ['sandbox'] }) direct = false;
  @flag({ overrides: ['sandbox'] }) raw = false;
  @flag({ conflicts: ['token'] }) anonymous = false;
  @flag({ overrides: ['colour'] }) plain = false;
  @flag() left = false;
  @flag() right = false;
  @flag({ hidden: true, implies: { remove: false } }) careful = false;
  @flag({ implies: { remove: true } }) clean = false;
  @flag({ implies: { remove: false } }) keep = false;
  @flag({ overrides: ['remove'], implies: { remove: true } }) purge = false;

  run({ stdout }: RunContext) {
    stdout.write(JSON.stringify(this));
  }
}

async function outcome(beside: string[], env: Record<string, string>, input: Record<string, unknown>) {
  const [tool] = await toolsOf(App, beside, env);
  const { refusal, exitCode, stdout, stderr } = await callIn(App, tool, input);
  return exitCode ? { refusal: refusal ?? stderr, stdout } : JSON.parse(stdout);
}

test.each([
  [[], { APP_SANDBOX: '1' }, { direct: true }],
  [[], { IN_CONFIG: 'sandbox' }, { direct: true }],
  [[], { IN_ENV_FILE: 'sandbox' }, { direct: true }],
  [[], { APP_SANDBOX: '1', APP_RAW: '0' }, { direct: true }],
  [[], { APP_TOKEN: 'sesame' }, { anonymous: true }],
  [[], { IN_CONFIG: 'token' }, { anonymous: true }],
  [[], { APP_AUDIT: '1' }, { left: true, right: true }],
  [['--left'], { APP_AUDIT: '1' }, { right: true }],
  [[], { APP_CAREFUL: '1' }, { clean: true }],
  [[], { IN_CONFIG: 'careful' }, { clean: true }],
  [['--careful'], {}, { clean: true }],
  [['--keep'], {}, { purge: true }],
])('with %j and %j, %j is refused without naming the setting', async (beside, env, input) => {
  const { refusal, stdout } = await outcome(beside, env, input);
  expect(refusal).toContain(`app: ${Object.keys(input)[0]} cannot be used, as it would undo a setting of this server`);
  expect(refusal).not.toMatch(/sandbox|token|sesame|audit|remove/);
  expect(stdout).toBe('');
});

test('a flag that was turned off beside --mcp is not turned on', async () => {
  expect(await outcome(['--no-remove'], {}, { clean: true })).toMatchObject({ remove: false });
  expect(await outcome(['--no-remove'], { APP_REMOVE: '1' }, {})).toMatchObject({ remove: false });
  expect(await outcome(['--no-remove'], {}, { purge: true })).toMatchObject({ remove: false });
});

test.each([
  [[], {}, { direct: true, anonymous: true, clean: true }, { sandbox: false, remove: true }],
  [[], { APP_SANDBOX: '1' }, { direct: false }, { sandbox: true }],
  [[], { APP_SANDBOX: '0' }, { direct: true }, { sandbox: false }],
  [['--raw'], { APP_SANDBOX: '1' }, { direct: true }, { sandbox: false }],
  [[], { APP_COLOUR: '1' }, { plain: true }, { colour: false }],
  [[], { APP_AUDIT: '1' }, { left: true }, { audit: true }],
  [[], { APP_REMOVE: '0' }, { clean: true }, { remove: false }],
  [[], { APP_CAREFUL: '1' }, { keep: true }, { remove: false }],
])('with %j and %j, %j undoes nothing of the kind, and runs', async (beside, env, input, values) => {
  expect(await outcome(beside, env, input)).toMatchObject({ ...input, ...values });
});
