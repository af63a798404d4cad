// The mistakes that one field's spec can hold by itself.
import { choicesOfType } from '../convert/converter.js';
import { fieldKeyRule, type FieldKey } from '../declare/keys.js';
import type { AnySpec } from '../declare/metadata.js';
import { isMulti, type Field } from '../model/field.js';
import { ensure, reject, rejectUnknown } from '../schema-error.js';
import { impliesMulti } from './field-type.js';
import { checkPreset } from './presets.js';

/** What a field's keys are checked against. `types` still has the choices of a secret. */
interface Subject {
  readonly field: Field;
  readonly spec: AnySpec;
  readonly types: Field['types'];
  /** The default or the initialiser, where that shows the field's type. */
  readonly sample: unknown;
}

/** Throws where a field's keys contradict each other, its type or its default. */
export function checkField(subject: Subject): void {
  const { field, spec } = subject;
  if (field.kind === 'flag') return;
  if (field.initialFrom === 'text') checkPreset(field, '`default`', field.initial as string, field.where);
  if (field.kind === 'switches') return checkSwitches(subject);
  for (const key in spec) if (fieldKeyRule(key)?.excludes) checkExclusions(key as FieldKey, subject);
  if (field.separator === '') reject(field.where, 'give `separator` a character');
  if (field.until !== undefined) checkUntil(subject);
  if (field.least > field.most) reject(field.where, 'make `minCount` no more than `maxCount`');
  if (field.keepUntil) checkKeepUntil(subject);
  if (field.greedy) checkGreedy(subject);
  if (field.tuple) checkTuple(subject);
  if (spec.multi === false) checkSingle(subject);
  if (field.collect === 'map') checkMap(subject);
  if (typeof field.bare === 'string') checkPreset(field, '`bare`', field.bare, field.where);
  if (field.choiceHelp) checkChoiceHelp(field.choiceHelp, subject);
}

function checkExclusions(key: FieldKey, { field, spec }: Subject): void {
  const other =
    spec[key] && fieldKeyRule(key)?.excludes?.find((each) => spec[each] !== undefined && spec[each] !== false);
  if (other) reject(field.where, `\`${key}\` cannot stand beside \`${other}\`; drop one`);
}

function checkSwitches({ field: { initial, where } }: Subject): void {
  ensure(
    initial == null || typeof initial === 'string',
    where,
    'start it as one of the keys of its flags, or as undefined',
  );
}

function checkTuple({ field: { hasBare, until, unknown, collect, where }, sample }: Subject): void {
  ensure(!hasBare, where, 'a tuple cannot have `bare`; drop one');
  ensure(!until && !unknown, where, 'a tuple cannot have `until` or `unknown`; drop one');
  const startsEmpty = collect === 'last' && (sample as unknown[] | undefined)?.length === 0;
  ensure(!startsEmpty, where, 'add `multi: true` to collect tuples, or drop the brackets in `type` for a plain list');
}

function checkMap({ field: { tuple, where }, types: [type] }: Subject): void {
  ensure(tuple || type.givesArray || type.kind === 'custom', where, 'a Map needs a `type` such as keyValue()');
}

function checkUntil({ field: { until, where } }: Subject): void {
  ensure(typeof until === 'string' && until, where, "make `until` a text, such as ';'");
}

function checkKeepUntil({ field: { until, collect, where }, types }: Subject): void {
  const hasUse = until && collect === 'array' && types[0].kind === 'string';
  ensure(hasUse, where, '`keepUntil` needs `until` and an array of strings; add them, or drop it');
}

function checkGreedy({ field }: Subject): void {
  const hasUse = isMulti(field) || field.hasBare;
  ensure(hasUse, field.where, '`greedy` needs a field that collects, or `bare`; add `multi: true` or drop it');
}

function checkSingle({ field: { tuple, where }, spec, sample }: Subject): void {
  ensure(!impliesMulti(spec, tuple) && !spec.reduce, where, 'drop `multi: false`, or the keys that collect');
  const startsAsCollection = typeof sample === 'object' && Symbol.iterator in Object(sample);
  ensure(spec.type || spec.choices || !startsAsCollection, where, 'with `multi: false`, add a `type`');
}

function checkChoiceHelp(choiceHelp: object, { field: { where }, types }: Subject): void {
  const choices = choicesOfType(types[0]);
  ensure(choices, where, '`choiceHelp` needs `choices`; add them, or drop it');
  for (const choice of Object.keys(choiceHelp)) {
    if (!choices.includes(choice)) rejectUnknown(where, 'choice in `choiceHelp`', choice, choices);
  }
}
