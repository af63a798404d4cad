import { configFactsOf, type Keys } from '@argclass/config/facts';
import {
  ensure,
  helpOf,
  lineage,
  type Class,
  type Entry,
  type Field,
  type JsonSchema,
  type Schema,
} from '@argclass/schema';
import { declaredName, treeOf, type Tree } from '@argclass/tree';
import { Definitions } from './definitions.js';
import { atMostOne, oneOfNames, singlePaths, spellingsOf, type KeyPath, type Route } from './spellings.js';
import { valueSchema } from './value-schema.js';

/**
 * A JSON Schema (draft 2020-12) of the program's config file, with which an editor completes and checks keys.
 *
 * @example
 * writeFileSync('forge.schema.json', JSON.stringify(await configSchema(Forge), null, 2));
 */
export async function configSchema(target: Class): Promise<JsonSchema> {
  const tree = await treeOf(target);
  const facts = configFactsOf(tree.schema);
  ensure(facts[0], tree.schema.where, 'reads no config file; add configFile() to its `use`');
  const writer: Writer = {
    root: tree,
    definitions: new Definitions(),
    tableOf: facts[0].tableOf,
    isSettable: (field) => facts.every(({ isSettable }) => isSettable(field)),
  };
  const table = commandTable(writer, tree);
  const name = declaredName(tree.schema);
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...(name && { title: name }),
    ...table,
    properties: { $schema: { type: 'string' }, ...(table.properties as object) },
    ...writer.definitions.keyword(),
  };
}

interface Writer {
  readonly root: Tree;
  readonly definitions: Definitions;
  tableOf(schema: Schema): Keys;
  isSettable(field: Field): boolean;
}

/** The keys that a command brings to a table, which may be that of the parent whose default command it is. */
interface Layer {
  readonly tree: Tree;
  readonly keys: Keys;
}

/** What one key stands for. With both a field and a table, a value that is a table means the table. */
interface KeyMeaning extends Layer {
  readonly field: Field | undefined;
  readonly entry: Entry | undefined;
  readonly group: Keys | undefined;
}

/** The ways to name each field and subcommand within one command's table. */
type Paths = Map<Field | Entry, KeyPath[]>;

function commandTable(writer: Writer, tree: Tree): JsonSchema {
  const layers: Layer[] = [];
  for (let next: Tree | undefined = tree; next; next = defaultOf(next)) {
    layers.push({ tree: next, keys: writer.tableOf(next.schema) });
  }
  const paths: Paths = new Map();
  const table = tableSchema(writer, layers, [], paths);
  const rules = [...paths.values()].filter((ways) => ways.length > 1).map(atMostOne);
  return { ...described(tree.schema.help), ...table, ...(rules.length > 0 && { allOf: rules }) };
}

function defaultOf({ schema, branches }: Tree): Tree | undefined {
  return branches.find(({ entry }) => entry === schema.commands?.default)?.tree;
}

/** An editor offers only `properties`, so other spellings, aliases and hidden keys are in `patternProperties`. */
function tableSchema(writer: Writer, layers: readonly Layer[], above: Route, paths: Paths): JsonSchema {
  const byThing = new Map<object, { meaning: KeyMeaning; names: string[] }>();
  for (const name of new Set(layers.flatMap(({ keys }) => namesIn(keys)).flatMap(spellingsOf))) {
    const meaning = layers.map((layer) => meaningOf(writer, layer, name)).find(Boolean);
    if (!meaning) continue;
    const { field, entry, group } = meaning;
    // A name that stands for two things shares its schema with no other.
    const thing = field && (entry ?? group) ? meaning : (field ?? entry ?? group ?? meaning);
    byThing.set(thing, { meaning, names: [...(byThing.get(thing)?.names ?? []), name] });
  }

  const properties: [string, JsonSchema][] = [];
  const patterns: [string, JsonSchema][] = [];
  for (const { meaning, names } of byThing.values()) {
    const route = [...above, names];
    const schema = schemaFor(writer, meaning, route, paths);
    for (const thing of [meaning.field, meaning.entry].filter((each) => !!each)) {
      paths.set(thing, [...(paths.get(thing) ?? []), ...singlePaths(route)]);
    }
    const isHidden = (meaning.entry ?? meaning.field)?.hidden;
    const others = isHidden ? names : names.slice(1);
    if (!isHidden) properties.push([names[0]!, schema]);
    if (others.length) patterns.push([oneOfNames(others), schema]);
  }
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
    additionalProperties: false,
  };
}

function namesIn({ fields, groups, commands }: Keys): string[] {
  return [...fields.entries(), ...groups.entries(), ...commands.entries()].map(([name]) => name);
}

function meaningOf(writer: Writer, layer: Layer, name: string): KeyMeaning | undefined {
  const { fields, groups, commands } = layer.keys;
  const found = fields.find(name);
  const field = found && writer.isSettable(found) ? found : undefined;
  const [entry, group] = [commands.find(name), groups.find(name)];
  return field || entry || group ? { ...layer, field, entry, group } : undefined;
}

function schemaFor(writer: Writer, { tree, field, entry, group }: KeyMeaning, route: Route, paths: Paths): JsonSchema {
  const value = field && {
    ...valueSchema(field, writer.definitions),
    ...notesOn(field, helpOf(field)),
  };
  const ofGroup = (): JsonSchema | undefined => group && tableSchema(writer, [{ tree, keys: group }], route, paths);
  const table = entry ? { ...subcommandTable(writer, tree, entry), ...notesOn(entry, entry.help) } : ofGroup();
  return value && table ? { if: { type: 'object' }, then: table, else: value } : (value ?? table ?? {});
}

function subcommandTable(writer: Writer, { branches }: Tree, entry: Entry): JsonSchema {
  const { tree, repeats } = branches.find((branch) => branch.entry === entry)!;
  if (tree) return commandTable(writer, tree);
  return { $ref: writer.definitions.refer(repeats, () => commandTable(writer, treeAt(writer.root, repeats))) };
}

function treeAt(root: Tree, schema: Schema): Tree {
  const descend = (tree: Tree, below: Schema): Tree => tree.branches.find(({ entry }) => entry === below.entry)!.tree!;
  return lineage(schema).slice(1).reduce(descend, root);
}

function notesOn({ deprecated }: { readonly deprecated?: unknown }, help: string | undefined): JsonSchema {
  return { ...described(help), ...(!!deprecated && { deprecated: true }) };
}

function described(description: string | undefined): JsonSchema {
  return description ? { description } : {};
}
