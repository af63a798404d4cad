import { command, flag, free, option, Options, program, subcommand, type CommandOf } from 'argclass';
import { fails, ok } from '../../../tests/support/cli.js';

@subcommand({ helpWhenEmpty: true })
class Push extends Options {
  @option({ required: true, short: 'h' }) host!: string;
  @option({ env: 'PORT' }) port = 22;
  @free({ type: Number }) count?: number;
  afterParse() {
    if (!this.host) throw new Error('afterParse ran without a host');
  }
}
const Commands = { Push };
@program({ name: 'app', version: '1.2.3' })
class App extends Options {
  @option({ required: true }) token!: string;
  @flag({ exit: () => 'MIT' }) licence = false;
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}
const pushHelp = App.usage({ command: ['push'] });

test.each([
  ['--help', App.usage()],
  ['-h', App.usage()],
  ['help', App.usage()],
  ['--help --bogus --token', App.usage()],
  ['push --help', pushHelp],
  ['--help push', pushHelp],
  ['help push', pushHelp],
  ['push', pushHelp],
  ['--help bogus push --port x y z', pushHelp],
  ['-V', 'app 1.2.3'],
  ['--version --help', 'app 1.2.3'],
  ['--licence push --bogus', 'MIT'],
])('%s asks for text, whatever is required or wrong later', (line, text) => {
  const app = ok(App, line, { PORT: 'bad' });
  expect([app.helpRequested(), app.helpText(), app.versionRequested()]).toEqual([true, text, text === 'app 1.2.3']);
});

test('help is requested at every level that is left unchecked', () => {
  expect(ok(App, '--help push').command.helpRequested()).toBe(true);
  expect(ok(App, 'push --help').selfUsage()).toBe(pushHelp);
});

test.each([
  ['--bogus --help', 'unknown-option'],
  ['push --port x --help', 'invalid-value'],
  ['push x --help', 'invalid-value'],
  ['help bogus', 'unknown-command'],
  ['push -V', 'unknown-option'],
  ['--help=false', 'missing-required'],
  ['--token --help', 'missing-value'],
])('%s is still %s', (line, code) => expect(fails(App, line).code).toBe(code));

test('a built-in gives up a name that a field takes, and is no property', () => {
  const app = ok(App, '--token t push -h example');
  expect(app.helpRequested()).toBe(false);
  expect(Object.keys(app)).toEqual(['token', 'licence', 'command']);
  expect(pushHelp).toMatch(/^ {6}--help /m);
});

test('there is no --version without a version', () => {
  expect(fails(Push, '--version').code).toBe('unknown-option');
});

test('a flag named help is the help flag, unless it says otherwise', () => {
  const Own = Options.define({ help: flag(), name: free({ required: true }) });
  expect([ok(Own, '-h').help, ok(Own, '--help').helpRequested()]).toEqual([true, true]);
  expect(Own.usage().match(/--help/g)).toHaveLength(1);
  expect(ok(Options.define({ help: flag({ helpFlag: false }) }), '--help').helpRequested()).toBe(false);
  expect(ok(Options.define({ usage: flag({ helpFlag: true, short: '?' }) }), '-?').helpRequested()).toBe(true);
});

test('helpFlag: false on the class drops the built-in', () => {
  const error = fails(Options.define({}, { helpFlag: false }), '--help');
  expect(error.code).toBe('unknown-option');
  expect(error.format()).not.toContain('Try');
});

test("a user's own help command wins", () => {
  class Help {}
  const cli = ok(Options.define({ command: command({ Help }) }), 'help');
  expect([cli.helpRequested(), cli.commandName()]).toEqual([false, 'help']);
});

test('the text of an exit flag is made only when it is wanted', () => {
  const exit = jest.fn(() => 'text');
  const cli = ok(Options.define({ show: flag({ exit }) }), '--show');
  expect(exit).not.toHaveBeenCalled();
  expect(cli.helpText()).toBe('text');
});
