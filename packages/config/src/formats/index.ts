import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import { refuseFile } from '../fault.js';
import { readJson } from './json.js';
import { loadPeer } from './peers.js';
import { refuseSyntax, slipInText } from './slips.js';
import { readToml } from './toml.js';
import { isTable, shownKey, type DataFormat, type Input, type Table, type Value } from './tree.js';
import { readYaml } from './yaml.js';

/** The modules that the program passed in. */
export interface Parsers {
  readonly toml?: unknown;
  readonly yaml?: unknown;
}

/** The format that a file's extension gives, if it gives one. */
export function formatByName(file: string): DataFormat | undefined {
  if (/\.toml$/i.test(file)) return 'toml';
  if (/\.ya?ml$/i.test(file)) return 'yaml';
  return /\.jsonc?$/i.test(file) ? 'json' : undefined;
}

/** Tells JSON from YAML by its start, so that a slip in one is not read, or reported, as the other. */
export function formatByContent(text: string): DataFormat {
  const start = text.trimStart();
  const isJson = start.startsWith('{') ? /^["/}]/.test(start.slice(1).trimStart()) : /^(\/[/*]|$)/.test(start);
  return isJson ? 'json' : 'yaml';
}

/** All that a file of data holds. It gives `undefined` if the file never mentions the table that is asked for. */
export function readData(input: Input, parsers: Parsers = {}): Value | undefined {
  // Most files that are shared have nothing for this program, and then need no parser and cannot fail it.
  if (!input.table.every((key) => input.text.includes(key))) return undefined;
  return readValue(input, parsers);
}

/** The program's table in all that a file holds. An empty file is an empty table. */
export function tableIn(input: Input, whole: Value | undefined): Table | undefined {
  const { wording, table } = input;
  let value = whole;
  for (const key of table) value = isTable(value) ? value.get(key) : undefined;
  if (value === undefined || isTable(value)) return value;
  if (value === null) return new Map();
  const slip = slipInText(input, value);
  if (table.length) refuseFile(input, wording.mustBe(shownKey(input, '', table.join('.')), wording.aTable), slip);
  refuseSyntax(input, wording.topIsNoTable, slip.line, slip.hint);
}

function readValue(input: Input, { toml, yaml }: Parsers): Value {
  if (!input.text) return null;
  if (input.format === 'toml') return readToml(input, (toml ?? loadPeer('smol-toml', 'TOML', input)) as typeof Toml);
  if (input.format === 'yaml') return readYaml(input, (yaml ?? loadPeer('yaml', 'YAML', input)) as typeof Yaml);
  return readJson(input);
}
