import { fixOf, ownKey, removeKey } from '../edits.js';
import type { Context } from '../host.js';
import type { Field } from '../read/fields.js';
import { namesIn, switchOf } from '../read/spec.js';
import { classRule, type Rule } from './rule.js';

/** Reports keys that argclass accepts together, although they cannot both have their effect. */
export const noContradiction: Rule = classRule(
  {
    docs: { description: 'Disallow `required` with `default`, and requiring a field that conflicts' },
    hasSuggestions: true,
    messages: {
      requiredDefault: '`{{name}}` is required, so its `default` is never used. Remove one of the two.',
      requiredConflict: '`{{given}}` both requires `{{needed}}` and conflicts with it, so it can never be given.',
      removeKey: 'Remove `{{key}}`.',
    },
  },
  (context, fields) => {
    for (const field of fields) {
      checkRequiredDefault(context, field);
      checkRequiredConflicts(context, field, fields);
    }
  },
);

function checkRequiredDefault(context: Context, field: Field): void {
  const { spec, name, node } = field;
  if (switchOf(spec, 'required') !== 'yes' || !spec.has('default')) return;
  const suggest = ['required', 'default'].flatMap((key) => {
    const property = ownKey(field, key);
    return property ? [{ messageId: 'removeKey', data: { key }, fix: fixOf(field, removeKey(field, property)) }] : [];
  });
  context.report({ node: ownKey(field, 'default') ?? node.key, messageId: 'requiredDefault', data: { name }, suggest });
}

function checkRequiredConflicts(context: Context, field: Field, fields: readonly Field[]): void {
  const { source, spec, name, node } = field;
  // A conflict holds both ways, whichever field states it.
  const rivals = [
    ...namesIn(source, spec, 'conflicts'),
    ...fields.filter((other) => namesIn(source, other.spec, 'conflicts').includes(name)).map((other) => other.name),
  ];
  for (const key of ['requires', 'requiredIf']) {
    for (const other of namesIn(source, spec, key).filter((each) => rivals.includes(each))) {
      const data = key === 'requires' ? { given: name, needed: other } : { given: other, needed: name };
      context.report({ node: ownKey(field, key) ?? node.key, messageId: 'requiredConflict', data });
    }
  }
}
