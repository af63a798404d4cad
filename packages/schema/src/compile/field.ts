import { kebab, textOfPhrase, type Catalogue } from '@argclass/text';
import { isTupleType } from '../convert/converter-for.js';
import type { Converter } from '../convert/converter.js';
import { abandon, isPromise } from '../convert/promises.js';
import type { AnySpec, SwitchTable } from '../declare/metadata.js';
import type { Validator } from '../declare/specs.js';
import { takesNoValue, type Field, type Names, type ValidatorSpec } from '../model/field.js';
import type { Schema } from '../model/schema.js';
import { ensure } from '../schema-error.js';
import { checkField } from './field-checks.js';
import { namesOf, negationsOf, variableOf } from './field-names.js';
import { collectionOf, typesOf } from './field-type.js';
import { fieldSettings } from './settings.js';
import { byName, compileSwitches } from './switches.js';

/** A field while it is being compiled. Only this has the spec, so nothing but the compiler can read one. */
export type FieldDraft = { -readonly [Key in keyof Field]: Field[Key] } & { readonly spec: AnySpec };

/** Where a class's fields are going. */
export interface Site {
  /** The command's fields so far. */
  readonly fields: FieldDraft[];
  readonly depth: number;
  readonly env: Schema['env'];
  readonly catalogue: Catalogue;
  /** The keys of the `@flatten` fields that hold the class, each with its dot, and their prefixes, each with its dash. */
  readonly stem: string;
  readonly prefix: string;
}

/** What is known of a field before it is compiled. */
export interface FieldSource {
  readonly kind: Field['kind'];
  readonly spec: AnySpec;
  readonly switches?: SwitchTable | undefined;
  readonly initialiser?: unknown;
}

const NO_NAMES: Names = { short: undefined, long: undefined, names: [] };

/** Works out a field's type, how it collects and the names that it asks for, and adds it to its command. */
export function compileField(site: Site, source: FieldSource, property: string, where: string): FieldDraft {
  const { kind, spec, initialiser } = source;
  const name = kebab(property);
  const initial = spec.default === undefined ? initialiser : spec.default;
  // A string default is parsed, so it says nothing of the type.
  const sample = typeof spec.default === 'string' ? initialiser : initial;
  const tuple = isTupleType(spec.type);
  const switches = kind === 'switches' ? compileSwitches(source.switches, site.prefix, where) : [];
  const types = typesOf(kind, spec, switches, sample, where);

  const hasOwnNames = kind === 'flag' || kind === 'option';
  const { short, long, names } = hasOwnNames ? namesOf(spec, name, site.prefix, where) : NO_NAMES;
  const fullName = long?.slice(2) ?? site.prefix + name;
  const request = requestOf(kind, spec, long);
  const negatable = spec.negatable ?? (kind === 'flag' && initial === true);
  const negations = negatable ? negationsOf(negatable, names, site.prefix, where) : [];
  const negative = typeof negatable === 'object' ? negatable : undefined;
  const env = variableOf(spec.env ?? (site.env.automatic && kind !== 'free' && !request), site.env.stem + fullName);
  const negativeEnv = variableOf(negative?.env, `${site.env.stem}no-${fullName}`);
  const placeholders = takesNoValue(source) ? [] : placeholdersOf(spec, name, types, tuple, site.catalogue);
  const { secret } = spec;

  const field: FieldDraft = {
    ...fieldSettings(spec),
    kind,
    property,
    key: site.stem + property,
    name,
    fullName,
    where,
    spec,
    depth: site.depth,
    index: site.fields.length,
    short,
    long,
    names: kind === 'switches' ? switches.flatMap((each) => each.names) : names,
    negations,
    negativeForm: negative && { help: negative.help },
    negativeEnv,
    switches,
    switchesByName: kind === 'switches' ? byName(switches) : undefined,
    label: placeholders.join(' '),
    placeholders,
    types: secret ? (types.map(redacted) as [Converter]) : types,
    tuple,
    validators: spec.validate ? [spec.validate].flat().map((each) => validatorOf(each, where)) : [],
    collect: collectionOf(kind, spec, sample, tuple, types[0]),
    least: spec.minCount || (spec.required ? 1 : 0),
    most: spec.maxCount ?? Infinity,
    minCount: spec.minCount ?? 0,
    hasBare: spec.bare !== undefined,
    initial,
    initialFrom: initialFromOf(spec),
    published: secret ? {} : { initial, bare: spec.bare },
    env,
    derivedVariables: [env, negativeEnv].flatMap((each) =>
      each && each !== spec.env && each !== negative?.env ? each : [],
    ),
    request,
    builtIn: false,
    addOn: undefined,
  };
  checkField({ field, spec, types, sample });
  site.fields.push(field);
  return field;
}

function initialFromOf(spec: AnySpec): Field['initialFrom'] {
  if (spec.default === undefined) return 'initialiser';
  return typeof spec.default === 'string' ? 'text' : 'default';
}

function requestOf(kind: Field['kind'], { exit, helpFlag }: AnySpec, long: string | undefined): Field['request'] {
  if (exit) return 'exit';
  return kind === 'flag' && (helpFlag ?? long === '--help') ? 'help' : undefined;
}

function placeholdersOf(
  { meta }: AnySpec,
  name: string,
  types: Field['types'],
  tuple: boolean,
  catalogue: Catalogue,
): string[] {
  if (tuple) return tuplePlaceholders(meta ?? name.toUpperCase(), types, catalogue);
  return [meta ?? textOfPhrase(types[0].placeholder, catalogue) ?? name.toUpperCase()];
}

/** A pair is `META VALUE` and a triple `META VALUE0 VALUE1`, unless `meta` names every word. */
function tuplePlaceholders(first: string, types: Field['types'], catalogue: Catalogue): string[] {
  const words = first.split(' ');
  if (words.length === types.length) return words;
  const others = types.slice(1).map((_, place) => catalogue.help.valuePlaceholder + (types.length > 2 ? place : ''));
  return [first, ...others];
}

/** The choices of a secret are secrets, and a schema's JSON form may hold those and its default. */
function redacted(type: Converter): Converter {
  const standard = type.standard && { ...type.standard, jsonSchema: () => undefined, source: undefined };
  return { ...type, choices: undefined, standard };
}

function validatorOf(validator: Validator<unknown>, where: string): ValidatorSpec {
  const spec = (validator as { '~validator'?: ValidatorSpec } | undefined)?.['~validator'];
  const problem = `${spec ? "its validator's `check`" : '`validate`'} must be a function that returns a string or undefined`;
  return {
    note: spec?.note,
    limits: spec?.limits,
    check(value, context) {
      ensure(spec ?? typeof validator === 'function', where, problem);
      const reason: unknown = spec ? spec.check(value, context) : validator(value);
      if (isPromise(reason)) abandon(reason);
      ensure(reason === undefined || typeof reason === 'string', where, problem);
      return reason;
    },
  };
}
