import { fieldKeyRule } from '@argclass/schema/keys';
import { fixOf, ownKey, removeKey } from '../edits.js';
import type { Context, Source, Suggestion } from '../host.js';
import type { Class } from '../read/classes.js';
import { isRequired, keysOf, propertiesOf, type Field } from '../read/fields.js';
import { isSurelyOn, isSurelySet, namesIn, switchOf, usesOn, type Key } from '../read/spec.js';
import { classRule, type Rule } from './rule.js';

/** Reports keys that cannot both have their effect, whether or not argclass refuses them as the program starts. */
export const noContradiction: Rule = classRule(
  {
    docs: {
      description:
        'Disallow keys that exclude each other, `required` with `default`, and requiring a field that conflicts',
    },
    hasSuggestions: true,
    messages: {
      excluded: '`{{key}}` cannot stand beside `{{other}}`, so `{{name}}` causes a SchemaError. Remove one of the two.',
      requiredDefault: '`{{name}}` is required, so its `default` is never used. Remove one of the two.',
      requiredConflict: '`{{given}}` both requires `{{needed}}` and conflicts with it, so it can never be given.',
      conflictWithRequired:
        '`{{name}}` conflicts with `{{rival}}`, which is required, so it can never be given. For one of the two, list both in `groups`, with `min: 1` and `max: 1`.',
      removeKey: 'Remove `{{key}}`.',
    },
  },
  (context, fields, owner) => {
    // A `standalone` command needs none of its parent's required fields.
    const mayWaive = hasCommands(context.sourceCode, owner);
    for (const field of fields) {
      checkExclusions(context, field);
      checkRequiredDefault(context, field);
      checkRequiredConflicts(context, field, fields);
      if (!mayWaive) checkRequiredRivals(context, field, fields);
    }
  },
);

/** This must agree with `checkExclusions` in the compiler, and says nothing where only the running program could tell. */
function checkExclusions(context: Context, field: Field): void {
  const { source, spec, kind, name, node } = field;
  const keys = keysOf(kind);
  for (const key of keys.filter((each) => isSurelyOn(source, spec, each))) {
    for (const other of fieldKeyRule(key)?.excludes ?? []) {
      if (!keys.includes(other) || !isSurelySet(source, spec, other)) continue;
      context.report({
        node: ownKey(field, other) ?? ownKey(field, key) ?? node.key,
        messageId: 'excluded',
        data: { name, key, other },
        suggest: removalsOf(field, [key, other]),
      });
    }
  }
}

function checkRequiredDefault(context: Context, field: Field): void {
  const { spec, name, node } = field;
  if (switchOf(spec, 'required') !== 'yes' || !spec.has('default')) return;
  const suggest = removalsOf(field, ['required', 'default']);
  context.report({ node: ownKey(field, 'default') ?? node.key, messageId: 'requiredDefault', data: { name }, suggest });
}

function checkRequiredConflicts(context: Context, field: Field, fields: readonly Field[]): void {
  const { source, spec, name, node } = field;
  const rivals = rivalsOf(field, fields);
  for (const key of ['requires', 'requiredIf'] as const) {
    for (const other of namesIn(source, spec, key).filter((each) => rivals.includes(each))) {
      const data = key === 'requires' ? { given: name, needed: other } : { given: other, needed: name };
      context.report({ node: ownKey(field, key) ?? node.key, messageId: 'requiredConflict', data });
    }
  }
}

function checkRequiredRivals(context: Context, field: Field, fields: readonly Field[]): void {
  const { spec, name, node } = field;
  // A request for help or for a text is answered before anything is required.
  if (spec.has('exit') || spec.has('helpFlag') || name === 'help') return;
  const rivals = rivalsOf(field, fields);
  const rival = fields.find((other) => rivals.includes(other.name) && isRequired(other) === 'yes');
  if (!rival) return;
  const data = { name, rival: rival.name };
  context.report({ node: ownKey(field, 'conflicts') ?? node.key, messageId: 'conflictWithRequired', data });
}

/** A conflict holds both ways, whichever field states it. */
function rivalsOf({ source, spec, name }: Field, fields: readonly Field[]): string[] {
  const naming = fields.filter((other) => namesIn(source, other.spec, 'conflicts').includes(name));
  return [...namesIn(source, spec, 'conflicts'), ...naming.map((other) => other.name)];
}

function hasCommands(source: Source, owner: Class): boolean {
  return [...propertiesOf(owner).values()].some((node) => usesOn(source, node).some(({ name }) => name === 'command'));
}

/** An offer to remove each of some keys, where the decorator itself has it. */
function removalsOf(field: Field, keys: readonly Key[]): Suggestion[] {
  return keys.flatMap((key) => {
    const property = ownKey(field, key);
    return property ? [{ messageId: 'removeKey', data: { key }, fix: fixOf(field, removeKey(field, property)) }] : [];
  });
}
