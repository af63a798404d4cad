import { command, Options } from 'argclass';
import { ok } from '../../../tests/support/cli.js';

class Remove extends Options.define({}, { name: 'rm', aliases: ['del'], hidden: true }) {
  run() {}
}

test('a class that extends Options.define keeps what the spec says of the command', () => {
  const Cli = Options.define({ command: command({ Remove }) });
  expect(ok(Cli, 'del').command).toBeInstanceOf(Remove);
  expect(ok(Cli, 'del').commandName()).toBe('rm');
  expect(Cli.commandList()).toBe('');
});

test('its own subclass is another command, as with a decorator', () => {
  class Purge extends Remove {}
  const Cli = Options.define({ command: command({ Remove, Purge }) });
  expect(ok(Cli, 'purge').command).toBeInstanceOf(Purge);
  expect(ok(Cli, 'del').command).not.toBeInstanceOf(Purge);
});
