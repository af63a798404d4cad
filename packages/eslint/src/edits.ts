// The changes that fixes are made of.
import type { TSESTree } from '@typescript-eslint/types';
import type { Edit } from './host.js';
import type { Field } from './read/fields.js';
import { definitionOf } from './read/names.js';
import { isText, type Key } from './read/spec.js';

const insertion = (at: number, text: string): Edit => ({ range: [at, at], text });

/**
 * One fix of a field. It spans the whole field, so that ESLint applies one at a time, and the next is worked out from
 * the result.
 */
export function fixOf({ node }: Field, edits: readonly Edit[]): () => Edit[] {
  return () => [insertion(node.range[0], ''), ...edits, insertion(node.range[1], '')];
}

/** Adds keys, such as `type: Number`, to the field's spec, whichever way that is written. */
export function addKeys({ source, call, specIndex }: Field, keys: readonly string[]): Edit[] {
  const text = keys.join(', ');
  const spec = call.arguments[specIndex];
  if (!spec) {
    const close = source.getLastToken(call)!;
    const before = source.getTokenBefore(close)!;
    const lead = { '(': '', ',': ' ' }[before.value] ?? ', ';
    return [insertion(before.range[1], `${lead}{ ${text} }`)];
  }
  if (spec.type !== 'ObjectExpression') {
    const written = source.getText(spec);
    const isHelp = isText(definitionOf(source, spec));
    return [{ range: spec.range, text: isHelp ? `{ help: ${written}, ${text} }` : `{ ...${written}, ${text} }` }];
  }
  const last = spec.properties.at(-1);
  if (!last) return [{ range: [spec.range[0], spec.range[0] + 1], text: `{ ${text} ` }];
  const indent = source.text.slice(last.range[0] - last.loc.start.column, last.range[0]);
  const startsLine = !indent.trim();
  if (!startsLine) return [insertion(last.range[1], `, ${text}`)];
  // At the top, the new lines come between no key and its comment.
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n';
  return [insertion(spec.range[0] + 1, keys.map((key) => `${lineEnd}${indent}${key},`).join(''))];
}

/** A key as it is written in the decorator itself. One in a shared constant is not this field's to change. */
export function ownKey({ spec, call, specIndex }: Field, key: Key): TSESTree.Property | undefined {
  const property = spec.get(key);
  return property?.parent === call.arguments[specIndex] ? property : undefined;
}

/** Takes a key, with its comma, out of a spec that has another. */
export function removeKey({ source }: Field, property: TSESTree.Property): Edit[] {
  const after = source.getTokenAfter(property)!;
  if (after.value !== ',') return [{ range: [source.getTokenBefore(property)!.range[0], property.range[1]], text: '' }];
  const space = /^\s*/.exec(source.text.slice(after.range[1]))![0];
  return [{ range: [property.range[0], after.range[1] + space.length], text: '' }];
}

/** Puts a text, such as `?`, after the field's name, in place of any `!`. */
export function markField({ source, node }: Field, text: string): Edit[] {
  const name = node.computed ? source.getTokenAfter(node.key)! : node.key;
  const end = node.definite ? source.getTokenAfter(name)!.range[1] : name.range[1];
  return [{ range: [name.range[1], end], text }];
}

/** Gives a field with an annotation an initialiser, in place of any `!`. */
export function initialise(field: Field, value: string): Edit[] {
  return [...markField(field, ''), insertion(field.node.typeAnnotation!.range[1], ` = ${value}`)];
}

/** Gives a field with an initialiser an annotation. */
export function annotate({ source, node }: Field, type: string): Edit[] {
  let equals = source.getTokenAfter(node.key)!;
  while (equals.value !== '=') equals = source.getTokenAfter(equals)!;
  return [insertion(source.getTokenBefore(equals)!.range[1], `: ${type}`)];
}
