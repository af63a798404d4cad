import { free, option, Options } from 'argclass';
import { ok, typeOf } from '../../../tests/support/cli.js';

test('a field of define that has `type` or `choices` needs no `default`', () => {
  const Cli = Options.define({
    port: option({ type: Number, validate: (port) => (port > 0 ? undefined : 'too low') }),
    mode: free({ choices: ['a', 'b'], required: true }),
  });
  const { port, mode } = ok(Cli, '--port 1 a');
  expect(typeOf(port).is<number | undefined>()).toBe(1);
  expect(typeOf(mode).is<'a' | 'b'>()).toBe('a');
});
