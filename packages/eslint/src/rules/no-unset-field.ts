import { addKeys, fixOf, initialise, markField } from '../edits.js';
import type { Context } from '../host.js';
import { classSpecOf, type Class } from '../read/classes.js';
import { asksToCollect, isRequired, type Field } from '../read/fields.js';
import { itemsOf, namesIn, specOf } from '../read/spec.js';
import { mayHaveOwnDefault } from '../types/parsers.js';
import { mayBeUndefined } from '../types/undefined-values.js';
import { classRule, type Rule } from './rule.js';

/** A `required` that is still reported is `false`. */
const KEYS_OF_OPTIONAL_FIELDS = ['required', 'requiredIf', 'conflicts', 'overrides', 'deprecated', 'hidden'] as const;

/** Reports a field whose type has no `undefined`, and that a parse may leave without a value. */
export const noUnsetField: Rule = classRule(
  {
    docs: { description: 'Disallow a `!` on a field that nothing is sure to fill' },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      unset: '`{{name}}` is undefined when it is not given. Add `required: true` or a default, or mark it with `?`.',
      unsetCollection: '`{{name}}` needs the initialiser `{{value}}` to collect its values.',
      unsureDefault: 'The `default` of `{{name}}` may be undefined. Mark the field with `?`.',
      makeOptional: 'Mark `{{name}}` with `?`.',
    },
  },
  (context, fields, owner) => {
    for (const field of fields) {
      const { node, declared, kind, isSetElsewhere } = field;
      // An absent flag is `false` or 0.
      if (node.value || declared.allowsUndefined || isSetElsewhere || kind === 'flag') continue;
      if (field.spec.has('default')) checkDefault(context, field);
      else if (!reportCollection(context, field) && !mayBeFilled(field)) reportUnset(context, field, fields, owner);
    }
  },
);

function checkDefault(context: Context, field: Field): void {
  const { source, spec, name } = field;
  const preset = spec.get('default')!.value;
  if (!mayBeUndefined(source, preset) || mayBeFilled(field)) return;
  context.report({
    node: preset,
    messageId: 'unsureDefault',
    data: { name },
    fix: fixOf(field, markField(field, '?')),
  });
}

/** Whether a parse that succeeds may be sure to give the field a value. */
function mayBeFilled(field: Field): boolean {
  const { source, spec, classDefaults, declared } = field;
  const parser = spec.get('type')?.value;
  const mayBeList = declared.kind === 'array' || declared.kind === 'unknown';
  // `argclass/reflect` sees that such a field is an array.
  const isUntyped = !parser && !spec.has('choices');
  if (field.reflection === 'working' && declared.kind === 'array' && isUntyped) return true;
  // A field that collects is an empty list.
  const collects = asksToCollect(field) ?? (mayBeList ? classDefaults.multi : undefined) ?? 'no';
  return isRequired(field) !== 'no' || collects !== 'no' || (!!parser && mayHaveOwnDefault(source, parser));
}

function reportCollection(context: Context, field: Field): boolean {
  const { declared, spec, name, node } = field;
  const isContainer = declared.kind === 'Set' || declared.kind === 'Map';
  // Keys that collect make an array, so only an initialiser makes a Set or a Map. A parser may give a whole one.
  const lacksContainer =
    isContainer &&
    !spec.has('required') &&
    (!spec.has('type') || asksToCollect(field) === 'yes' || !mayBeFilled(field));
  const lacksList = declared.kind === 'array' && !mayBeFilled(field);
  if (!(lacksContainer || lacksList) || asksToCollect(field) === 'no') return false;
  const value = isContainer ? `new ${declared.kind}()` : '[]';
  const fix = fixOf(field, initialise(field, value));
  context.report({ node: node.key, messageId: 'unsetCollection', data: { name, value }, fix });
  return true;
}

function reportUnset(context: Context, field: Field, fields: readonly Field[], owner: Class): void {
  const data = { name: field.name };
  context.report({
    node: field.node.key,
    messageId: 'unset',
    data,
    fix: looksOptional(field, fields, owner) ? undefined : fixOf(field, addKeys(field, ['required: true'])),
    suggest: [{ messageId: 'makeOptional', data, fix: fixOf(field, markField(field, '?')) }],
  });
}

/** Whether the field's keys, or the rules between fields, say that it may be left out. */
function looksOptional({ source, spec, name }: Field, fields: readonly Field[], owner: Class): boolean {
  if (KEYS_OF_OPTIONAL_FIELDS.some((key) => spec.has(key))) return true;
  const groups = itemsOf(source, classSpecOf(source, owner), 'groups');
  const named = [
    ...groups.flatMap((group) => namesIn(source, specOf(source, group), 'fields')),
    ...fields.flatMap((other) =>
      (['conflicts', 'requires', 'overrides'] as const).flatMap((key) => namesIn(source, other.spec, key)),
    ),
  ];
  return named.includes(name);
}
