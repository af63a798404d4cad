import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import { readJson } from './json.js';
import { loadPeer } from './peers.js';
import { readToml } from './toml.js';
import { topTable, type Input, type Table } from './tree.js';
import { readYaml } from './yaml.js';

/** Reads a config file in the format that its name gives. `parsers` has the modules that the program passed in. */
export function readTable(input: Input, parsers: { readonly toml?: unknown; readonly yaml?: unknown } = {}): Table {
  const { file, text } = input;
  if (!text) return new Map();
  if (/\.toml$/i.test(file)) {
    return topTable(input, readToml(input, (parsers.toml ?? loadPeer('smol-toml', 'TOML', file)) as typeof Toml));
  }
  if (/\.ya?ml$/i.test(file)) {
    return topTable(input, readYaml(input, (parsers.yaml ?? loadPeer('yaml', 'YAML', file)) as typeof Yaml));
  }
  return topTable(input, readJson(input));
}
