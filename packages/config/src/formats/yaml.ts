import type * as Yaml from 'yaml';
import { lineAt, refuseExcess, refuseFile } from '../fault.js';
import { MAX_BYTES } from '../limits.js';
import * as say from '../messages.js';
import { checkSize, isList, isTable, shownKey, type Input, type Table, type Value } from './tree.js';
import { parseYaml } from './yaml-syntax.js';

const NULL = /^(|~|null|Null|NULL)$/;
const KNOWN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)$/;

/** An anchor's value, which its aliases share, and what it would take to write it out. */
interface Anchor {
  readonly value: Value;
  readonly size: number;
  readonly levels: number;
}

/** Reads YAML, with its aliases and merge keys. */
export function readYaml(input: Input, yaml: typeof Yaml): Value {
  return new YamlReader(input, yaml).read(parseYaml(input, yaml), 1);
}

class YamlReader {
  /** An anchor has no value while it is being read. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  /** A character for each of the text so far and one for each node, and the part of that which aliases added. */
  private size = 0;
  private added = 0;
  private deepest = 0;
  private tables = 0;

  constructor(
    private readonly input: Input,
    private readonly yaml: typeof Yaml,
  ) {}

  /** `level` is the one that the node has if it is a table or a list. */
  read(node: Yaml.ParsedNode | null, level: number): Value {
    if (!node) return null;
    if (this.yaml.isAlias(node)) return this.follow(node, level);
    if (node.tag && !KNOWN_TAG.test(node.tag)) this.refuse(node, say.unknownTag, say.quoteIt('!'));
    if (!node.anchor) return this.convert(node, level);

    const { size, deepest } = this;
    this.deepest = level - 1;
    this.anchors.set(node.anchor, undefined);
    const value = this.convert(node, level);
    // An anchor of the same name inside this one is the later of the two.
    if (!this.anchors.get(node.anchor)) {
      this.anchors.set(node.anchor, { value, size: this.size - size, levels: this.deepest - level + 1 });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  private convert(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, level: number): Value {
    this.size++;
    if (this.yaml.isScalar(node)) {
      const { source, tag, type } = node;
      this.size += source.length;
      if (!tag?.endsWith(':null')) return !tag && type === 'PLAIN' && NULL.test(source) ? null : source;
      return NULL.test(source) ? null : this.refuse(node, say.notNull);
    }
    if (this.yaml.isMap(node)) this.tables++;
    this.reach(node, level);
    return this.yaml.isMap(node) ? this.readTable(node, level) : node.items.map((item) => this.read(item, level + 1));
  }

  private readTable(node: Yaml.YAMLMap.Parsed, level: number): Table {
    const table = new Map<string, Value>();
    const merged: Table[] = [];
    for (const pair of node.items) {
      const place = pair.key ?? node;
      const key = this.read(pair.key, level + 1) ?? (pair.key as Yaml.Scalar | null)?.source;
      if (typeof key !== 'string') return this.refuse(place, say.complexKey);
      const value = this.read(pair.value, level + 1);
      if (key === '<<' && (pair.key as Yaml.Scalar).type === 'PLAIN') {
        for (const each of isList(value) ? value : [value]) {
          merged.push(isTable(each) ? each : this.refuse(place, say.badMerge));
        }
      } else if (table.has(key)) this.refuse(place, say.twice(shownKey(this.input, key)));
      // Anchors need somewhere to stand that is not a setting.
      else if (!(level === 1 && key.startsWith('.') && pair.value?.anchor)) table.set(key, value);
    }
    for (const other of merged) for (const [key, value] of other) if (!table.has(key)) table.set(key, value);
    return table;
  }

  private follow(alias: Yaml.Alias.Parsed, level: number): Value {
    if (!this.anchors.has(alias.source)) this.refuse(alias, say.unknownAnchor, say.quoteIt('*'));
    const anchor = this.anchors.get(alias.source);
    if (!anchor) refuseExcess(this.input.file, say.aliasCycle, { line: this.lineOf(alias) });
    this.size += anchor.size;
    this.added += anchor.size;
    if (this.added > MAX_BYTES) refuseExcess(this.input.file, say.aliasesTooLarge, { line: this.lineOf(alias) });
    this.reach(alias, level + anchor.levels - 1);
    return anchor.value;
  }

  private reach(node: Yaml.ParsedNode, level: number): void {
    this.deepest = Math.max(this.deepest, level);
    checkSize(this.input, level, this.tables, () => this.lineOf(node));
  }

  private refuse(node: Yaml.ParsedNode, problem: string, hint?: string): never {
    refuseFile(this.input.file, problem, { line: this.lineOf(node), hint });
  }

  private lineOf(node: Yaml.ParsedNode): number {
    return lineAt(this.input.text, node.range[0]);
  }
}
