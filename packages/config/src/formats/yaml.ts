import type * as Yaml from 'yaml';
import { lineAt, refuseExcess, refuseFile } from '../fault.js';
import { MAX_BYTES, MAX_SPELLING } from '../limits.js';
import {
  checkSize,
  isList,
  isTable,
  literalMaker,
  numberOf,
  shownKey,
  textOf,
  type Input,
  type Table,
  type Value,
} from './tree.js';
import { parseYaml } from './yaml-syntax.js';

const NULL = /^(|~|null|Null|NULL)$/;
const KNOWN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)$/;

/** The plain values that YAML 1.2 does not take for strings, and the tags that say the same of any other. */
const LITERAL =
  /^(?:true|True|TRUE|false|False|FALSE|0o[0-7]+|0x[\da-fA-F]+|[+-]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][+-]?\d+)?|[+-]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const LITERAL_TAG = /:(int|float|bool)$/;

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

function readLiteral(text: string): unknown {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return numberOf(text.replace(/\.inf$/i, 'Infinity'));
}

class YamlReader {
  private readonly literalOf = literalMaker(readLiteral);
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
    if (node.tag && !KNOWN_TAG.test(node.tag))
      this.refuse(node, this.input.wording.unknownTag, this.input.wording.quoteIt('!'));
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
    if (this.yaml.isScalar(node)) return this.readScalar(node);
    if (this.yaml.isMap(node)) this.tables++;
    this.reach(node, level);
    return this.yaml.isMap(node) ? this.readTable(node, level) : node.items.map((item) => this.read(item, level + 1));
  }

  private readScalar(node: Yaml.Scalar.Parsed): Value {
    const { source, tag, type } = node;
    this.size += source.length;
    if (tag?.endsWith(':null')) return NULL.test(source) ? null : this.refuse(node, this.input.wording.notNull);
    const isPlain = !tag && type === 'PLAIN';
    if (isPlain && NULL.test(source)) return null;
    const mayBeLiteral = (isPlain || LITERAL_TAG.test(tag ?? '')) && source.length <= MAX_SPELLING;
    return mayBeLiteral && LITERAL.test(source) ? this.literalOf(source) : source;
  }

  private readTable(node: Yaml.YAMLMap.Parsed, level: number): Table {
    const table = new Map<string, Value>();
    const merged: Table[] = [];
    for (const pair of node.items) {
      const place = pair.key ?? node;
      const written = this.read(pair.key, level + 1);
      const key = written === null ? (pair.key as Yaml.Scalar | null)?.source : textOf(written);
      if (key === undefined) return this.refuse(place, this.input.wording.complexKey);
      const value = this.read(pair.value, level + 1);
      if (key === '<<' && (pair.key as Yaml.Scalar).type === 'PLAIN') {
        for (const each of isList(value) ? value : [value]) {
          merged.push(isTable(each) ? each : this.refuse(place, this.input.wording.badMerge));
        }
      } else if (table.has(key)) this.refuse(place, this.input.wording.twice(shownKey(this.input, key)));
      // Anchors need somewhere to stand that is not a setting.
      else if (!(level === 1 && key.startsWith('.') && pair.value?.anchor)) table.set(key, value);
    }
    for (const other of merged) for (const [key, value] of other) if (!table.has(key)) table.set(key, value);
    return table;
  }

  private follow(alias: Yaml.Alias.Parsed, level: number): Value {
    if (!this.anchors.has(alias.source))
      this.refuse(alias, this.input.wording.unknownAnchor, this.input.wording.quoteIt('*'));
    const anchor = this.anchors.get(alias.source);
    if (!anchor) refuseExcess(this.input, this.input.wording.aliasCycle, { line: this.lineOf(alias) });
    this.size += anchor.size;
    this.added += anchor.size;
    if (this.added > MAX_BYTES)
      refuseExcess(this.input, this.input.wording.aliasesTooLarge, { line: this.lineOf(alias) });
    this.reach(alias, level + anchor.levels - 1);
    return anchor.value;
  }

  private reach(node: Yaml.ParsedNode, level: number): void {
    this.deepest = Math.max(this.deepest, level);
    checkSize(this.input, level, this.tables, () => this.lineOf(node));
  }

  private refuse(node: Yaml.ParsedNode, problem: string, hint?: string): never {
    refuseFile(this.input, problem, { line: this.lineOf(node), hint });
  }

  private lineOf(node: Yaml.ParsedNode): number {
    return lineAt(this.input.text, node.range[0]);
  }
}
