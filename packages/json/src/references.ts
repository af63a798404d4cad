// A library's JSON Schema refers to its own root, which is no longer the root once it stands inside another schema.
import type { JsonSchema } from '@argclass/schema';

/** The most references to write out. Definitions that use each other can otherwise grow without bound. */
const MOST_COPIES = 500;

/** Keywords that only make sense at a root. */
const OF_ROOT = ['$schema', '$id', 'id', '$defs', 'definitions'];

/** Keywords whose value has a schema for each name, and those whose value is a schema or a list of them. */
const NAMED = ['properties', 'patternProperties', 'dependentSchemas'];
const NESTED = (
  'items prefixItems contains additionalProperties propertyNames unevaluatedItems unevaluatedProperties ' +
  'anyOf oneOf allOf not if then else'
).split(' ');

/** A schema with each `$ref` written out. Where one leads back to itself, only the type of its target is kept. */
export function withoutReferences(root: JsonSchema): JsonSchema {
  let copies = 0;
  const expand = (node: unknown, open: readonly unknown[]): unknown => {
    if (Array.isArray(node)) return node.map((each) => expand(each, open));
    if (typeof node !== 'object' || !node) return node;
    const { $ref, ...rest } = node as JsonSchema;
    const own = mapValues(rest, (value, keyword) => {
      if (NAMED.includes(keyword)) return mapValues(value as JsonSchema, (each) => expand(each, open));
      return NESTED.includes(keyword) ? expand(value, open) : value;
    });
    for (const keyword of OF_ROOT) delete own[keyword];
    const target = typeof $ref === 'string' ? resolve(root, $ref) : undefined;
    if (!target) return own;
    if (open.includes(target) || ++copies > MOST_COPIES) return { ...outlineOf(target), ...own };
    return { ...(expand(target, [...open, target]) as JsonSchema), ...own };
  };
  return expand(root, [root]) as JsonSchema;
}

function outlineOf({ type }: JsonSchema): JsonSchema {
  return type === undefined ? {} : { type };
}

/** What a JSON Pointer such as `#/$defs/node` leads to. */
function resolve(root: JsonSchema, reference: string): JsonSchema | undefined {
  const [start, ...steps] = reference.split('/');
  if (start !== '#') return undefined;
  const found = steps.reduce<unknown>((holder, step) => {
    const name = step.replaceAll('~1', '/').replaceAll('~0', '~');
    // Some libraries escape a name as a URL would, and some do not.
    return Object.entries(holder ?? {}).find(([key]) => key === name || encodeURIComponent(key) === name)?.[1];
  }, root);
  return typeof found === 'object' && found ? (found as JsonSchema) : undefined;
}

function mapValues(object: JsonSchema, change: (value: unknown, key: string) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
