import { free, option, Options, toArgv } from 'argclass';
import { mistake, ok } from '../../../tests/support/cli.js';

class Find extends Options {
  @option({ short: 'x', until: ';', keepUntil: true, negatable: true }) exec: string[] = [];
  @free() paths: string[] = [];
}

test.each([
  ['-x a -b', ['a', '-b']],
  ['-x a ; here', ['a']],
  ['-x a {} ; here -x b', ['a', '{}', ';', 'b']],
  ['-x a ; -xb ; --exec=c ;', ['a', ';', 'b', ';', 'c']],
  ['-x a ; --no-exec -x b', ['b']],
])('`keepUntil` reads %s, and toArgv writes it back', (line, exec) => {
  const find = ok(Find, line);
  expect(find.exec).toEqual(exec);
  expect(ok(Find, toArgv(find))).toEqual(find);
});

test('the terminator is no value, so no validator sees it', () => {
  const validate = (word: string) => (/\w/.test(word) ? undefined : 'no letter');
  const Cli = Options.define({ x: option({ until: ';', keepUntil: true, validate }) });
  expect(ok(Cli, '--x a ; --x b').x).toEqual(['a', ';', 'b']);
});

test.each([
  [{ keepUntil: true, multi: true }, '`keepUntil` needs `until`'],
  [{ keepUntil: true, until: ';', type: Number }, 'an array of strings'],
  [{ keepUntil: true, until: ';', default: new Set() }, 'an array of strings'],
  [{ keepUntil: true, until: ';', maxCount: 2 }, '`keepUntil` cannot stand beside `maxCount`'],
])('%j is a mistake', (spec, message) => {
  expect(mistake(Options.define({ x: option(spec as object) }))).toContain(message);
});
