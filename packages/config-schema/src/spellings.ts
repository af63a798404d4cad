import type { JsonSchema } from '@argclass/schema';
import { kebab } from '@argclass/text';

/** A key, behind those of the tables that hold it. */
export type KeyPath = readonly string[];

/** The same, with every spelling of each key. */
export type Route = readonly (readonly string[])[];

/** A name in kebab, camel and snake case, and as it is. */
export function spellingsOf(name: string): string[] {
  const plain = kebab(name);
  return [
    plain,
    plain.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase()),
    plain.replaceAll('-', '_'),
    name,
  ];
}

/** The pattern that matches these names and no other. */
export function oneOfNames(names: readonly string[]): string {
  return `^(${names.map(literalPattern).join('|')})$`;
}

/** The pattern that matches a text as it stands. */
export function literalPattern(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** Each way to spell a route. */
export function singlePaths(route: Route): KeyPath[] {
  return route.reduce<KeyPath[]>((paths, names) => paths.flatMap((path) => names.map((name) => [...path, name])), [[]]);
}

/** The schema of a table that has no more than one of these keys, as a program refuses one key in two spellings. */
export function atMostOne(paths: readonly KeyPath[]): JsonSchema {
  const holders = paths.map(holding);
  return { if: { anyOf: holders }, then: { oneOf: holders } };
}

function holding([key = '', ...below]: KeyPath): JsonSchema {
  const inner = below.length ? { type: 'object', ...holding(below) } : true;
  return { required: [key], properties: { [key]: inner } };
}
