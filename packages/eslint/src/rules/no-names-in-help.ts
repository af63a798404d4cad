import type { TSESTree } from '@typescript-eslint/types';
import { fixOf, ownKey } from '../edits.js';
import type { Context, Edit } from '../host.js';
import type { Field } from '../read/fields.js';
import { isText } from '../read/spec.js';
import { classRule, type Rule } from './rule.js';

/** What a text in commander's style, such as `-p, --port <n>`, declares. */
interface Usage {
  readonly names: readonly string[];
  /** The value with its brackets, or nothing. */
  readonly value: string;
}

const USAGE = /^(?<names>(?:--?\w[\w.-]*(?:[ ,|]+|=|$))*)(?<value><[^<>]+>|\[[^[\]]+\])?$/;

/** Reports a help text that is really commander's way of naming an option, and turns it into keys. */
export const noNamesInHelp: Rule = classRule(
  {
    docs: { description: "Disallow commander's `-p, --port <n>` as a help text" },
    fixable: 'code',
    messages: {
      names: '`{{text}}` is only the help text of `{{name}}`. Give its names with the keys `short`, `long` and `meta`.',
    },
  },
  (context, fields) => fields.forEach((field) => checkHelp(context, field)),
);

function checkHelp(context: Context, field: Field): void {
  const property = ownKey(field, 'help');
  const node = property?.value ?? field.call.arguments[field.specIndex];
  if (node?.type !== 'Literal' || typeof node.value !== 'string') return;
  const usage = usageIn(node.value.trim());
  if (!usage || !(field.kind === 'free' ? !usage.names.length : usage.names.length)) return;
  const keys = keysFor(field, usage);
  const edit = keys && (property ? inPlaceOfKey(field, property, keys) : inPlaceOfArguments(field, keys));
  const data = { text: node.value, name: field.name };
  context.report({ node, messageId: 'names', data, fix: edit && fixOf(field, [edit]) });
}

function usageIn(text: string): Usage | undefined {
  const { names = '', value = '' } = USAGE.exec(text)?.groups ?? {};
  return names || value ? { names: names.split(/[ ,|=]+/).filter(Boolean), value } : undefined;
}

/** The keys that mean the same, if no more than names is asked for: no optional or repeated value, and no `--no-`. */
function keysFor({ kind, name, spec }: Field, { names, value }: Usage): string[] | undefined {
  const shorts = names.filter((each) => /^-\w$/.test(each));
  const longs = names.filter((each) => /^--(?!no-)/.test(each));
  const isPlain = kind === 'flag' ? !value : kind === 'option' && /^<[\w-]+>$/.test(value);
  const isNamed = (['short', 'long', 'meta'] as const).some((key) => spec.has(key));
  if (!isPlain || isNamed || shorts.length > 1 || longs.length > 1) return undefined;
  if (shorts.length + longs.length < names.length) return undefined;
  const keys = shorts.map((short) => `short: '${short.slice(1)}'`);
  const long = longs[0]?.slice(2);
  if (long !== name || /[^a-z]/.test(name)) keys.push(`long: ${long ? `'${long}'` : 'false'}`);
  return value ? [...keys, `meta: '${value.slice(1, -1)}'`] : keys;
}

function inPlaceOfKey({ name }: Field, property: TSESTree.Property, keys: readonly string[]): Edit {
  // Something must stand between the commas.
  return { range: property.range, text: keys.join(', ') || `long: '${name}'` };
}

/** Commander's second argument is the help text. What a third one means depends on its type. */
function inPlaceOfArguments({ source, call }: Field, keys: readonly string[]): Edit | undefined {
  const [first, help, third] = call.arguments;
  if (third || (help && !isText(help))) return undefined;
  const all = help ? [...keys, `help: ${source.getText(help)}`] : keys;
  return { range: [first!.range[0], (help ?? first!).range[1]], text: all.length ? `{ ${all.join(', ')} }` : '' };
}
