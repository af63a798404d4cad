import { isMulti, wordsPerValue, type Field } from '../model/field.js';
import type { Positionals } from '../model/schema.js';
import { ensure, reject } from '../schema-error.js';

/** Sorts a command's `@free` fields by the words that they take, and throws where that could not be told. */
export function compilePositionals(fields: readonly Field[], hasCommands: boolean): Positionals {
  const all = fields.filter((field) => field.kind === 'free');
  const afterDashes = onlyOne(all, 'afterDashes');
  const unknown = onlyOne(all, 'unknown');
  const frees = all.filter((field) => field !== afterDashes && field !== unknown);

  if (hasCommands) for (const field of all) checkBesideCommands(field);
  const [list, second] = frees.filter(isMulti);
  if (list && second) reject(second.where, `only one @free may collect, and ${list.where} does; make one an @option`);
  const rest = list?.rest ? list : undefined;
  if (rest) ensure(rest === frees.at(-1), rest.where, 'move the `rest` field after the other @free fields');

  const fixedWords = frees.reduce((sum, field) => sum + (field === list ? 0 : wordsPerValue(field)), 0);
  return {
    frees,
    freeWords: list ? Infinity : fixedWords,
    restFrom: rest ? fixedWords : Infinity,
    afterDashes,
    unknown,
  };
}

function onlyOne(frees: readonly Field[], key: 'afterDashes' | 'unknown'): Field | undefined {
  const [first, second] = frees.filter((field) => field[key]);
  if (first && second) reject(second.where, `only one @free may have \`${key}\`, and ${first.where} has; drop one`);
  return first;
}

function checkBesideCommands(field: Field): void {
  ensure(
    field.unknown || (field.least > 0 && !isMulti(field)),
    field.where,
    'beside @command, a @free must be required and must not collect; change it, or move it into a subcommand',
  );
}
