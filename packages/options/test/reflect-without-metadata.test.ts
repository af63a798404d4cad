import { option } from 'argclass/reflect';
import { mistake, ok } from '../../../tests/support/cli.js';

/** Decorates as a compiler that emits no design:type does. */
function withField(spec: object, initialiser?: unknown) {
  class Cli {
    port = initialiser;
  }
  option(spec)(Cli.prototype, 'port');
  return Cli;
}

test('with no initialiser, it names the field and the compiler flag', () => {
  for (const spec of [{}, { required: true }, { default: '80' }]) {
    expect(mistake(withField(spec))).toMatch(/^Cli\.port: .*emitDecoratorMetadata/);
  }
});

test('an initialiser, a default, a type or a list needs no reflection', () => {
  const classes = [
    withField({}, 1),
    withField({ default: 1 }),
    withField({ type: Number }),
    withField({ multi: true }),
  ];
  expect(classes.map((target) => ok(target, '--port 2').port)).toEqual([2, 2, 2, ['2']]);
});
