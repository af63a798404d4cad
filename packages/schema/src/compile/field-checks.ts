// The mistakes that one field's spec can hold by itself.
import { choicesOfType, DETACHED } from '../convert/converter.js';
import { abandon, isPromise } from '../convert/promises.js';
import { fieldKeyRule, type FieldKey } from '../declare/keys.js';
import type { AnySpec } from '../declare/metadata.js';
import { isMulti, presetSeparator, splitText, typeAt, type Field } from '../model/field.js';
import { ensure, reject, rejectUnknown } from '../schema-error.js';
import { impliesMulti } from './field-type.js';

/** Throws where a field's keys contradict each other or its default. `types` still has the choices of a secret. */
export function checkField(field: Field, spec: AnySpec, types: Field['types'], sample: unknown): void {
  const { kind, where, initial } = field;
  if (kind === 'flag') return;
  if (typeof spec.default === 'string') checkPreset(field, '`default`', spec.default, where);
  if (kind === 'switches') {
    const isKey = initial == null || typeof initial === 'string';
    return ensure(isKey, where, 'start it as one of the keys of its flags, or as undefined');
  }
  checkExclusions(spec, where);
  checkCollection(field, spec, sample);
  if (typeof spec.bare === 'string') checkPreset(field, '`bare`', spec.bare, where);
  if (spec.choiceHelp) checkChoiceHelp(spec.choiceHelp, choicesOfType(types[0]), where);
}

/** Throws unless a text that stands in a class parses as a field's value. `what` names the key that it is in. */
export function checkPreset(field: Field, what: string, text: string, where: string): void {
  const { length } = field.types;
  const parts = splitText(text, presetSeparator(field));
  ensure(parts.length % length === 0 && (text || !field.tuple), where, `give ${what} as an array of ${length} values`);
  ensure(parts.length <= field.most * length, where, `give ${what} no more than \`maxCount\` values`);
  // What `reduce` starts from is parsed as an instance is built, when it is too late to refuse or to wait.
  const startsFold = field.collect === 'reduce' && what === '`default`';
  try {
    parts.forEach((part, place) => {
      const type = typeAt(field, place);
      if (type.dependsOnMachine && !startsFold) return;
      const value = type.parse(part, DETACHED);
      // An asynchronous answer cannot be awaited here. It is asked for again when the default is used.
      if (!isPromise(value)) return;
      abandon(value);
      if (startsFold) throw new Error('`reduce` cannot start from an asynchronous type');
    });
  } catch (error) {
    const { message, hint } = Object(error) as { message?: string; hint?: string };
    const reason = field.secret ? '' : ` ('${text}': ${message || hint})`;
    reject(where, `${what} does not parse${reason}; give one that does`);
  }
}

function checkExclusions(spec: AnySpec, where: string): void {
  for (const key in spec) {
    if (!spec[key as FieldKey]) continue;
    const other = fieldKeyRule(key)?.excludes?.find((each) => spec[each] !== undefined && spec[each] !== false);
    if (other) reject(where, `\`${key}\` cannot stand beside \`${other}\`; drop one`);
  }
}

function checkCollection(field: Field, spec: AnySpec, sample: unknown): void {
  const { where, tuple, collect, types } = field;
  ensure(spec.separator !== '', where, 'give `separator` a character');
  ensure(
    spec.until === undefined || (typeof spec.until === 'string' && spec.until),
    where,
    "make `until` a text, such as ';'",
  );
  ensure(field.least <= field.most, where, 'make `minCount` no more than `maxCount`');
  if (spec.keepUntil) {
    const holdsStrings = collect === 'array' && types[0].kind === 'string';
    ensure(
      spec.until && holdsStrings,
      where,
      '`keepUntil` needs `until` and an array of strings; add them, or drop it',
    );
  }
  if (spec.greedy) {
    const hasUse = isMulti(field) || spec.bare !== undefined;
    ensure(hasUse, where, '`greedy` needs a field that collects, or `bare`; add `multi: true` or drop it');
  }
  if (tuple) {
    ensure(spec.bare === undefined, where, 'a tuple cannot have `bare`; drop one');
    ensure(!spec.until && !spec.unknown, where, 'a tuple cannot have `until` or `unknown`; drop one');
    const startsEmpty = collect === 'last' && (sample as unknown[] | undefined)?.length === 0;
    ensure(!startsEmpty, where, 'add `multi: true` to collect tuples, or drop the brackets in `type` for a plain list');
  }
  if (spec.multi === false) {
    ensure(!impliesMulti(spec, tuple) && !spec.reduce, where, 'drop `multi: false`, or the keys that collect');
    const startsAsCollection = typeof sample === 'object' && Symbol.iterator in Object(sample);
    ensure(spec.type || spec.choices || !startsAsCollection, where, 'with `multi: false`, add a `type`');
  }
  if (collect === 'map') {
    ensure(
      tuple || types[0].givesArray || types[0].kind === 'custom',
      where,
      'a Map needs a `type` such as keyValue()',
    );
  }
}

function checkChoiceHelp(choiceHelp: object, choices: readonly string[] | undefined, where: string): void {
  ensure(choices, where, '`choiceHelp` needs `choices`; add them, or drop it');
  for (const choice of Object.keys(choiceHelp)) {
    if (!choices.includes(choice)) rejectUnknown(where, 'choice in `choiceHelp`', choice, choices);
  }
}
