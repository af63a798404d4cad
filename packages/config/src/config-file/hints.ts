import { isHiddenName, hasNoShownName, subschemaOf, switchNamed, visibleEntries } from '@argclass/schema';
import type { Field, Schema } from '@argclass/schema';
import { kebab, nearest } from '@argclass/text';
import { MAX_SPELLING } from '../limits.js';
import { isSettable, keysOf, type Keys } from './keys.js';
import { isLookedInto, type Matching } from './matching.js';

/** The hint for a key that a table does not have. `keys` are those of a command, or of a class flattened into it. */
export function hintFor(matching: Matching, schema: Schema, keys: Keys, name: string): string | undefined {
  const { chosen, input, option } = matching;
  const { wording } = input;
  const plain = kebab(name.slice(0, MAX_SPELLING));
  const isOffered = (field: Field | undefined): boolean => !!field && isSettable(field, option) && !field.hidden;
  const isOwnTable = keys === keysOf(schema);
  const reached = isOwnTable ? withDefaults(schema, matching) : [];
  const tables = isOwnTable ? reached.map(keysOf) : [keys];

  for (const { names } of reached) {
    const field = names.get('--' + plain);
    if (!field || !isOffered(field) || isHiddenName(field, '--' + plain)) continue;
    const setting = switchNamed(field, '--' + plain);
    if (setting) return wording.setTo(field.fullName, setting.value);
    if (field.negations.includes('--' + plain)) return wording.setToFalse(field.fullName);
  }
  const negated = plain.slice('no-'.length);
  const isFlag = ({ fields }: Keys): boolean => fields.find(negated)?.kind === 'flag';
  if (plain.startsWith('no-') && tables.some(isFlag)) return wording.setToFalse(negated);

  // A key is an option's long name, which need not be its field's name.
  const isNamesake = (field: Field): boolean => kebab(field.name) === plain && !keys.fields.find(plain);
  const fieldKeys = tables.flatMap(({ fields }) => fields.entries());
  const namesake = fieldKeys.find(([, field]) => isOffered(field) && isNamesake(field));

  const owner = neighbours(chosen, schema).find((each) => isOffered(keysOf(each).fields.find(name)));
  if (owner && keysOf(owner) !== keys) return wording.moveKey([...input.table, ...tableOf(owner)].join('.'));
  if (namesake) return wording.writeKey(namesake[0]);

  const offered = tables.flatMap(({ fields, groups, commands }) => [
    ...fields.entries().filter(([, field]) => isOffered(field)),
    ...groups.entries(),
    ...commands.entries().filter(([, entry]) => !entry.hidden),
  ]);
  const known = [...new Set(offered.map(([each]) => each))];
  const { hints } = schema.catalogue;
  const guess = nearest(plain, known);
  if (guess) return hints.didYouMean(guess);
  return known.length ? hints.chooseFrom(known) : undefined;
}

/** A command, and the default commands that its table's keys reach. */
function withDefaults(schema: Schema, matching: Matching): Schema[] {
  const entry = schema.commands?.default;
  const isKnown = entry && isLookedInto(matching, schema, entry);
  return isKnown ? [schema, ...withDefaults(subschemaOf(schema, entry), matching)] : [schema];
}

/** The commands whose table a misplaced key may belong in: this one, those that were chosen, and its subcommands. */
function neighbours(chosen: readonly Schema[], schema: Schema): Schema[] {
  const entries = visibleEntries(schema).filter(({ member }) => typeof member === 'function');
  const below = entries.map((entry) => subschemaOf(schema, entry));
  return [schema, ...chosen, ...below].filter(({ entry }) => !entry?.isExternal);
}

/** The keys that lead to a command's table. A hidden default command is never named. */
function tableOf(schema: Schema): readonly string[] {
  return schema.parent && hasNoShownName(schema) ? tableOf(schema.parent) : schema.path;
}
