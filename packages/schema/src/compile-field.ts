import { booleanType, countType, pairType, stringType, type Converter } from './conversions.js';
import { builtInFor, choicesConverter, converterFor, isPromise } from './converter-for.js';
import type { AnySpec } from './metadata.js';
import type { Field, Schema } from './model.js';
import { forbid, SchemaError } from './schema-error.js';
import { presetSeparator } from './splitting.js';
import { kebab } from './text.js';

/** A field while it is being compiled. */
export type Draft = { -readonly [Key in keyof Field]: Field[Key] };

/** What is known of a field before its spec is read. */
export interface Site extends Pick<Field, 'kind' | 'key' | 'where' | 'depth' | 'index' | 'builtIn'> {
  readonly property: string;
  /** The prefixes of the `@flatten` fields that hold it, each with its dash. */
  readonly prefix: string;
  readonly initialiser: unknown;
  readonly env: Schema['env'];
}

/** Works out a field's type, how it collects, and the names that it asks for. */
export function compileField(site: Site, spec: AnySpec): Draft {
  const { kind, where, prefix, initialiser } = site;
  const { separator, bare, minCount, maxCount } = spec;
  const isFlag = kind === 'flag';
  const initial = spec.default === undefined ? initialiser : spec.default;
  // A string default is parsed, so it says nothing of the type.
  const sample = typeof spec.default === 'string' ? initialiser : initial;
  const tuple = Array.isArray(spec.type);
  const counts = isFlag && (spec.count ?? typeof initial === 'number');
  const types = (isFlag ? [counts ? countType : booleanType] : typesOf(spec, sample, where)) as Converter[];
  const collect = isFlag ? (counts ? 'count' : 'last') : collectionOf(spec, sample, tuple, types[0]!, where);

  const name = kebab(site.property);
  const named = kind !== 'free';
  const long = named && spec.long !== false ? prefix + (spec.long ?? name) : undefined;
  const short = named && (spec.short === true ? [...(spec.long || name)][0] : spec.short);
  const names = [
    ...(long === undefined ? [] : ['--' + long]),
    ...(typeof short === 'string' ? ['-' + short] : []),
    ...(spec.aliases ?? []).map((alias) => (isOneCharacter(alias) ? '-' : '--' + prefix) + alias),
  ];
  for (const each of names) {
    forbid(
      !/^--?[^-=\s][^=\s]*$/.test(each),
      where,
      `'${each}' is no name; give one with no dash in front, space or =`,
    );
  }
  forbid(short && !isOneCharacter(short), where, 'make `short` one character');
  forbid(isFlag && initial != null && typeof initial !== (counts ? 'number' : 'boolean'), where, FLAG_TYPES);
  forbid(bare !== undefined && tuple, where, 'a tuple cannot have `bare`; drop one');
  forbid(separator === '', where, 'give `separator` a character');
  forbid(minCount! > maxCount!, where, 'make `minCount` no more than `maxCount`');

  const asks = spec.exit ? 'exit' : isFlag && (spec.helpFlag ?? long === 'help') ? 'help' : undefined;
  const readsEnv = spec.env ?? (site.env.automatic && named && !asks);
  const placeholders = isFlag ? [] : placeholdersOf(spec.meta ?? (tuple ? undefined : types[0]!.meta), name, types);
  const field: Draft = {
    kind,
    key: site.key,
    name,
    where,
    spec,
    depth: site.depth,
    index: site.index,
    short: short ? '-' + short : undefined,
    long: long && '--' + long,
    names,
    negations:
      isFlag && (spec.negatable ?? initial === true)
        ? names.filter((each) => each[1] === '-').map((each) => '--no-' + each.slice(2))
        : [],
    label: placeholders.join(' '),
    placeholders,
    types,
    tuple,
    validators: [spec.validate ?? []].flat(),
    collect,
    least: Math.max(minCount ?? 0, +!!spec.required),
    most: maxCount ?? Infinity,
    initial,
    env:
      readsEnv === true
        ? (site.env.stem + (long ?? prefix + name)).replace(/[-.:]/g, '_').toUpperCase()
        : readsEnv || undefined,
    asks,
    builtIn: site.builtIn,
    separator,
    bare,
    default: spec.default,
    once: !!spec.once,
    secret: !!spec.secret,
  };
  checkPreset(field, 'default');
  checkPreset(field, 'bare');
  return field;
}

const FLAG_TYPES = 'a flag is a boolean, or a number that counts; use @option for a value';

function isOneCharacter(text: string): boolean {
  return [...text].length === 1;
}

function typesOf(spec: AnySpec, sample: unknown, where: string): Converter[] {
  const { type, choices } = spec;
  // A `type` that is present but undefined is usually an import cycle, and must not pass for a string.
  const declared = 'type' in spec ? [type].flat().map((each) => converterFor(each, where)) : undefined;
  forbid(declared && (choices ? Array.isArray(type) : !declared.length), where, 'a tuple needs types and no `choices`');
  if ('choices' in spec) return [choicesConverter(choices ?? [], declared?.[0], where)];
  if (declared) return declared;
  if (spec.reduce)
    return [(typeof sample !== 'object' && builtInFor(Object(sample).constructor)) || stringType] as Converter[];
  if (sample instanceof Map) return [pairType as Converter];
  const [item] = Array.isArray(sample) || sample instanceof Set ? sample : [sample];
  return [item == null ? (stringType as Converter) : converterFor((item as object).constructor, where)];
}

function collectionOf(
  spec: AnySpec,
  sample: unknown,
  tuple: boolean,
  type: Converter,
  where: string,
): Field['collect'] {
  const counted = spec.minCount !== undefined || spec.maxCount !== undefined || spec.rest || (spec.separator && !tuple);
  const whole = tuple || type.whole;
  const container = sample instanceof Map ? 'map' : sample instanceof Set ? 'set' : undefined;
  const isArray = Array.isArray(sample);
  const multi = spec.multi ?? (counted || container || (isArray && !whole));
  forbid(spec.multi === false && (counted || spec.reduce), where, 'drop `multi: false`, or the keys that collect');
  if (spec.reduce) return 'reduce';
  forbid(!multi && tuple && isArray && !sample.length, where, 'add `multi: true` to collect tuples');
  forbid(!multi && !spec.type && !spec.choices && (isArray || container), where, 'with `multi: false`, add a `type`');
  forbid(
    multi && container === 'map' && !whole && type.name !== 'custom',
    where,
    'a Map needs a `type` such as keyValue()',
  );
  return multi ? (container ?? 'array') : 'last';
}

/** A pair is `META VALUE` and a triple `META VALUE0 VALUE1`, unless `meta` names every word. */
function placeholdersOf(meta: string | undefined, name: string, types: readonly Converter[]): string[] {
  const first = meta ?? name.toUpperCase();
  const words = first.split(' ');
  if (words.length === types.length) return words;
  return types.map((_, index) => (index ? 'VALUE' + (types.length > 2 ? index - 1 : '') : first));
}

function checkPreset(field: Field, key: 'default' | 'bare'): void {
  const { types, where, [key]: text } = field;
  if (typeof text !== 'string') return;
  const separator = presetSeparator(field);
  const parts = separator ? (text ? text.split(separator) : []) : [text];
  forbid(parts.length % types.length, where, `give \`${key}\` as an array of ${types.length} values`);
  try {
    parts.forEach((part, index) => {
      const type = types[index % types.length]!;
      const value = type.volatile || type.parse(part);
      // An asynchronous answer cannot be awaited here. It is asked for again when the default is used.
      if (isPromise(value)) value.then(undefined, () => undefined);
    });
  } catch (error) {
    const { message, hint } = Object(error) as { message?: string; hint?: string };
    const reason = field.secret ? '' : ` ('${text}': ${message || hint})`;
    throw new SchemaError(`${where}: \`${key}\` does not parse${reason}; give one that does`);
  }
}
