import { booleanType, countType, type Converter } from './conversions.js';
import { checkCollection, checkPreset } from './field-checks.js';
import { addAliases, negationsOf, nameWith, shortOf, tuplePlaceholders, variableOf } from './field-names.js';
import { collectionOf, typesOf } from './field-type.js';
import type { AnySpec } from './metadata.js';
import type { Field, Schema } from './model.js';
import { forbid } from './schema-error.js';
import { kebab } from './text.js';

/** A field while it is being compiled. */
export type Draft = { -readonly [Key in keyof Field]: Field[Key] };

/** Where a class's fields are going. */
export interface Site {
  /** The command's fields so far. */
  readonly fields: Draft[];
  readonly depth: number;
  readonly env: Schema['env'];
  /** The keys of the `@flatten` fields that hold the class, each with its dot, and their prefixes, each with its dash. */
  readonly stem: string;
  readonly prefix: string;
}

/** Works out a field's type, how it collects and the names that it asks for, and adds it to its command. */
export function compileField(
  site: Site,
  kind: Field['kind'],
  property: string,
  spec: AnySpec,
  where: string,
  initialiser?: unknown,
): Draft {
  const isFlag = kind === 'flag';
  const named = kind !== 'free';
  const initial = spec.default === undefined ? initialiser : spec.default;
  // A string default is parsed, so it says nothing of the type.
  const sample = typeof spec.default === 'string' ? initialiser : initial;
  const tuple = Array.isArray(spec.type);
  const counts = isFlag && (spec.count ?? typeof initial === 'number');
  const types = (isFlag ? [counts ? countType : booleanType] : typesOf(spec, sample, where)) as Converter[];
  forbid(
    isFlag && initial != null && typeof initial !== (counts ? 'number' : 'boolean'),
    where,
    'a flag is a boolean, or a number that counts; use @option for a value',
  );

  const name = kebab(property);
  const long = named && spec.long !== false ? nameWith('--', site.prefix + (spec.long ?? name), where) : undefined;
  const short = named && (spec.short || spec.short === '') ? shortOf(spec, name, where) : undefined;
  const names = [long, short].filter(Boolean) as string[];
  if (spec.aliases) addAliases(names, spec.aliases, site.prefix, where);
  const asks = spec.exit ? 'exit' : isFlag && (spec.helpFlag ?? long === '--help') ? 'help' : undefined;
  const env = spec.env ?? (site.env.automatic && named && !asks);
  const meta = spec.meta ?? (tuple ? undefined : types[0]!.meta) ?? name.toUpperCase();
  const placeholders = isFlag ? [] : tuple ? tuplePlaceholders(meta, types.length) : [meta];

  const field: Draft = {
    kind,
    key: site.stem + property,
    name,
    where,
    spec,
    depth: site.depth,
    index: site.fields.length,
    short,
    long,
    names,
    negations: isFlag && (spec.negatable ?? initial === true) ? negationsOf(names) : [],
    label: placeholders.join(' '),
    placeholders,
    types,
    tuple,
    validators: spec.validate ? [spec.validate].flat() : [],
    collect: isFlag ? (counts ? 'count' : 'last') : collectionOf(spec, sample, tuple, types[0]!),
    least: spec.minCount || +!!spec.required,
    most: spec.maxCount ?? Infinity,
    initial,
    env: env === true ? variableOf(site.env.stem + (long?.slice(2) ?? site.prefix + name)) : env || undefined,
    asks,
    builtIn: false,
    separator: spec.separator,
    bare: spec.bare,
    default: spec.default,
    once: !!spec.once,
    secret: !!spec.secret,
    allowDash: !!spec.allowDash,
  };
  if (tuple || spec.multi === false || spec.separator === '' || field.least > field.most || field.collect === 'map') {
    checkCollection(field, sample);
  }
  if (typeof field.default === 'string') checkPreset(field, 'default', field.default);
  if (typeof field.bare === 'string') checkPreset(field, 'bare', field.bare);
  site.fields.push(field);
  return field;
}
