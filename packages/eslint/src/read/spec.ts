// The keys that a decorator was given.
import type { ClassKey, FieldKey, INNER_KEYS } from '@argclass/schema/keys';
import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../host.js';
import { argclassExport, definitionOf, keyName, type Imported } from './names.js';

/** A key that the table has. A rule that asks for any other does not compile. */
export type Key = FieldKey | ClassKey | keyof typeof INNER_KEYS;

/** The keys of a spec, each with the place where it is written. */
export type Spec = ReadonlyMap<Key, TSESTree.Property>;

/** Whether something holds. It is `maybe` where only the running program could tell. */
export type Answer = 'yes' | 'no' | 'maybe';

/** A decorator that calls one of argclass's exports. */
export interface Use extends Imported {
  readonly call: TSESTree.CallExpression;
}

const OBJECTS = [
  'ObjectExpression',
  'ArrayExpression',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
];

/** argclass's decorators on a class or a field. */
export function usesOn(source: Source, { decorators = [] }: { decorators?: TSESTree.Decorator[] }): Use[] {
  return decorators.flatMap(({ expression: call }) => {
    if (call.type !== 'CallExpression') return [];
    const imported = argclassExport(source, call.callee);
    return imported ? [{ ...imported, call }] : [];
  });
}

/** The keys of a decorator's argument, or `undefined` if this file does not show them all. */
export function specOf(source: Source, argument: TSESTree.Node | undefined): Spec | undefined {
  const spec = new Map<Key, TSESTree.Property>();
  if (!argument) return spec;
  const written = definitionOf(source, argument);
  if (isText(written)) return spec;
  if (written.type !== 'ObjectExpression') return undefined;
  for (const property of written.properties) {
    if (property.type === 'SpreadElement') {
      const spread = specOf(source, property.argument);
      if (!spread) return undefined;
      spread.forEach((value, key) => spec.set(key, value));
    } else {
      const key = keyName(property.key, property.computed);
      if (key === undefined) return undefined;
      // A key that argclass does not know is kept, and no rule asks for it.
      spec.set(key as Key, property);
    }
  }
  return spec;
}

/** Whether an expression is a string that is written out, or joined from one. */
export function isText(node: TSESTree.Node): boolean {
  if (node.type === 'BinaryExpression') return node.operator === '+' && (isText(node.left) || isText(node.right));
  return node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');
}

/** Whether a key is `true`. A key that is absent gives `undefined`. */
export function switchOf(spec: Spec, key: Key): Answer | undefined {
  const value = spec.get(key)?.value;
  if (!value) return undefined;
  if (value.type !== 'Literal') return 'maybe';
  return value.value ? 'yes' : 'no';
}

/** Whether a key is sure to have a value other than `undefined` and `false`. */
export function isSurelySet(source: Source, spec: Spec, key: Key): boolean {
  const value = valueOf(source, spec, key);
  if (value?.type === 'Literal') return value.value !== false;
  if (value?.type === 'UnaryExpression') return value.operator === '-';
  return !!value && (isText(value) || OBJECTS.includes(value.type));
}

/** Whether a key is sure to have a truthy value. */
export function isSurelyOn(source: Source, spec: Spec, key: Key): boolean {
  const value = valueOf(source, spec, key);
  if (value?.type === 'Literal') return !!value.value;
  if (value?.type === 'TemplateLiteral') return value.quasis.some((text) => text.value.cooked);
  return !!value && OBJECTS.includes(value.type);
}

/** The items of the array that a key holds. */
export function itemsOf(source: Source, spec: Spec | undefined, key: Key): TSESTree.Node[] {
  const value = spec?.get(key)?.value;
  const array = value && definitionOf(source, value);
  return array?.type === 'ArrayExpression' ? array.elements.filter((element) => element !== null) : [];
}

/** The names of fields that a key such as `conflicts` lists. */
export function namesIn(source: Source, spec: Spec | undefined, key: Key): string[] {
  return itemsOf(source, spec, key).flatMap((item) => (item.type === 'Literal' ? [String(item.value)] : []));
}

/** What a key holds, past this file's constants. What a getter returns is not known. */
function valueOf(source: Source, spec: Spec, key: Key): TSESTree.Node | undefined {
  const property = spec.get(key);
  return property?.kind === 'init' ? definitionOf(source, property.value) : undefined;
}
