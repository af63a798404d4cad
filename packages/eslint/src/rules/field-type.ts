import { addKeys, annotate, fixOf, initialise, ownKey } from '../edits.js';
import type { Context, Edit } from '../host.js';
import type { Field } from '../read/fields.js';
import { definitionOf, globalName } from '../read/names.js';
import { itemsOf, switchOf } from '../read/spec.js';
import { literalValue } from '../types/from-syntax.js';
import { builtInNamed, signatureOf } from '../types/shape.js';
import { hasUnsureInitialiser, literalCode, neededKeys, type Need } from './needed-keys.js';
import { classRule, type Rule } from './rule.js';

/** Reports a field that would not be given values of its declared type, and writes the keys that it lacks. */
export const fieldType: Rule = classRule(
  {
    docs: { description: "Require the `type`, `choices`, `multi` and `count` that a field's declared type calls for" },
    fixable: 'code',
    messages: {
      missingKeys: 'argclass cannot tell the type of `{{name}}` from its declaration. Add {{keys}}.',
      unsureInitialiser:
        'The initialiser of `{{name}}` may be undefined, and then argclass cannot read the type from it. Add {{keys}}.',
      requiredList: '`required` does not make `{{name}}` collect its values. Use `minCount: 1` and an initialiser.',
      literalType: 'The type of the readonly field `{{name}}` is its one initial value. Declare it as `{{type}}`.',
      wrongType: '`type: {{given}}` does not give `{{name}}` values of its declared type. Change one of them.',
    },
  },
  (context, fields) => {
    for (const field of fields) {
      if (!reportLiteralType(context, field) && !reportWrongType(context, field)) reportNeeds(context, field);
    }
  },
);

/** `readonly jobs = 1` has the type `1`. */
function reportLiteralType(context: Context, field: Field): boolean {
  const { node, name } = field;
  if (!node.readonly || node.typeAnnotation || field.kind === 'switches') return false;
  const type = widerType(field);
  if (!type) return false;
  const fix = fixOf(field, annotate(field, type));
  context.report({ node: node.key, messageId: 'literalType', data: { name, type }, fix });
  return true;
}

function widerType({ source, node: { value }, spec, declared }: Field): string | undefined {
  if (value?.type === 'MemberExpression' && declared.kind === 'choices') {
    return source.getText(value.object) === declared.name ? declared.name : undefined;
  }
  if (!value) return undefined;
  if (value.type === 'Literal' && 'bigint' in value) return 'bigint';
  const literal = literalValue(value);
  if (literal === undefined) return undefined;
  const choices = spec.get('choices')?.value;
  if (!choices) return typeof literal;
  const values = itemsOf(source, spec, 'choices').map(literalValue);
  const isWrittenOut = choices.type === 'ArrayExpression' && values.every((each) => each !== undefined);
  return isWrittenOut ? values.map((each) => literalCode(each)).join(' | ') : typeof literal;
}

/** The compiler finds this too, but not on a private field with legacy decorators. */
function reportWrongType(context: Context, { source, spec, declared, name }: Field): boolean {
  const parser = spec.get('type')?.value;
  const given = parser && globalName(source, definitionOf(source, parser));
  const item = 'item' in declared ? declared.item : declared;
  const isWrong = builtInNamed(given) && item.kind === 'built-in' && signatureOf(item) !== given;
  if (!parser || !given || !isWrong || spec.has('reduce')) return false;
  context.report({ node: parser, messageId: 'wrongType', data: { name, given } });
  return true;
}

function reportNeeds(context: Context, field: Field): void {
  const { node, name } = field;
  const needs = neededKeys(field);
  if (!needs.length) return;
  const collects = needs.some(({ key, code }) => key === 'multi' && code === 'true');
  const listEdits = collects ? requiredListEdits(field) : undefined;
  if (listEdits) {
    context.report({ node: node.key, messageId: 'requiredList', data: { name }, fix: fixOf(field, listEdits) });
    return;
  }
  const known = needs.filter(({ code }) => code).map(keyText);
  const isUnsure = !field.declared.allowsUndefined && hasUnsureInitialiser(field);
  context.report({
    node: node.key,
    messageId: isUnsure ? 'unsureInitialiser' : 'missingKeys',
    data: { name, keys: needs.map((need) => describe(field, need)).join(' and ') },
    fix: known.length ? fixOf(field, addKeys(field, known)) : undefined,
  });
}

/** Turns `required: true` on a list into `minCount: 1`. */
function requiredListEdits(field: Field): Edit[] | undefined {
  const { node, spec } = field;
  const required = ownKey(field, 'required');
  if (!required || switchOf(spec, 'required') !== 'yes' || spec.has('default')) return undefined;
  const minCount: Edit = { range: required.range, text: 'minCount: 1' };
  return node.value || node.optional || node.declare ? [minCount] : [minCount, ...initialise(field, '[]')];
}

function keyText({ key, code }: Need): string {
  return `${key}: ${code}`;
}

function describe({ declared }: Field, need: Need): string {
  if (need.code) return `\`${keyText(need)}\``;
  if (need.key === 'choices') return '`choices` that list its values';
  return declared.kind === 'Map'
    ? 'a `type` made by `keyValue` from argclass/values'
    : 'a `type` that parses its values';
}
