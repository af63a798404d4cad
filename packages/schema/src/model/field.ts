import type { Phrase } from '@argclass/text';
import { choicesOfType, type Converter, type Limits, type ValueContext } from '../convert/converter.js';
import type { FieldSettings } from './settings.js';

/** A flag, an option, a positional, or a set of switches, with every key of its spec resolved. */
export interface Field extends Names, FieldSettings {
  readonly kind: 'flag' | 'option' | 'free' | 'switches';
  readonly property: string;
  /** The property's name, behind those of the `@flatten` fields that hold it, as in `log.level`. */
  readonly key: string;
  /** The property's name in kebab case. */
  readonly name: string;
  /** The same behind the prefixes of `@flatten`, or the long name without its dashes if there is one. */
  readonly fullName: string;
  /** `Class.field`, for `SchemaError`s alone. */
  readonly where: string;
  /** The depth of the command that owns it, and its place in that schema's `fields`. */
  readonly depth: number;
  readonly index: number;
  /** The names that turn it off. */
  readonly negations: readonly string[];
  /** Where `negatable` spells that form out, so that it has a row of its own in help: what it says there. */
  readonly negativeForm: { readonly help: string | undefined } | undefined;
  /** The variable that turns it off. */
  readonly negativeEnv: string | undefined;
  /** The flags of `@switches`. The field's `names` are all of theirs. */
  readonly switches: readonly Switch[];
  readonly switchesByName: ReadonlyMap<string, Switch> | undefined;
  /** What a message calls it when it was not typed: `--out`, `-o` or `FILE`. */
  readonly label: string;
  /** A name for each word of the value. */
  readonly placeholders: readonly string[];
  /** A converter for each word of the value. Those of a secret have no `choices`. */
  readonly types: readonly [Converter, ...Converter[]];
  /** Whether the value is an array of those words. */
  readonly tuple: boolean;
  readonly validators: readonly ValidatorSpec[];
  /** How occurrences add up. `last` keeps only the last. */
  readonly collect: 'last' | 'count' | 'array' | 'set' | 'map' | 'reduce';
  /** The fewest and the most values. A field with `least` above 0 is required. */
  readonly least: number;
  readonly most: number;
  /** The fewest values once it is given. This is 0 for a list that is only `required`, which may be given as empty. */
  readonly minCount: number;
  /** Whether its name alone gives it a value, which is `bare`. */
  readonly hasBare: boolean;
  /** The spec's `default`, else the initialiser's value. */
  readonly initial: unknown;
  /** Which of those it is. A `default` that is a string is `text`, and is parsed as if typed. */
  readonly initialFrom: 'text' | 'default' | 'initialiser';
  /** The class's own values as anything but the parser may see them. A secret has none. */
  readonly published: { readonly initial?: unknown; readonly bare?: unknown };
  readonly env: string | undefined;
  /** Those of its two variables whose names were made from its own, and not written out. */
  readonly derivedVariables: readonly string[];
  /** What it asks for in place of a run. */
  readonly request: 'help' | 'version' | 'exit' | undefined;
  /** A built-in has no property on the instance. */
  readonly builtIn: boolean;
  /** The add-on that brought it, if one did. */
  readonly addOn: object | undefined;
}

/** Names with their dashes: the main ones, and then all of them. */
export interface Names {
  readonly short: string | undefined;
  readonly long: string | undefined;
  readonly names: readonly string[];
}

/** One flag of `@switches`. */
export interface Switch extends Names {
  readonly value: string;
  readonly label: string;
  readonly help: string | undefined;
  readonly hidden: boolean;
}

/** A check of values, with what help and descriptions can say of it. */
export interface ValidatorSpec<Value = unknown> {
  /** Gives the reason to refuse a value, or `undefined` to accept it. */
  readonly check: (value: Value, context: ValueContext) => string | undefined;
  /** A note for help, such as `not empty`. */
  readonly note?: Phrase | undefined;
  /** The bounds, where they are all that it checks. Its reasons must then never quote the value. */
  readonly limits?: Limits | undefined;
}

/** Whether a field keeps every value that it is given. */
export function isMulti({ collect }: Pick<Field, 'collect'>): boolean {
  return collect !== 'last' && collect !== 'count';
}

/** Whether a field's names are followed by no value. */
export function takesNoValue({ kind }: Pick<Field, 'kind'>): boolean {
  return kind === 'flag' || kind === 'switches';
}

/** Where a variable's text is split into values, if it is. */
export function separatorOf(field: Field): string | undefined {
  return field.separator ?? (field.tuple || isMulti(field) ? ',' : undefined);
}

/** Where a string `default` or `bare` is split: as a typed word would be, but a tuple needs more than one. */
export function presetSeparator(field: Field): string | undefined {
  return field.tuple ? separatorOf(field) : field.separator;
}

/** A text as the parts that a separator makes of it. An empty text has none. */
export function splitText(text: string, separator: string | undefined): string[] {
  if (separator === undefined) return [text];
  return text ? text.split(separator) : [];
}

/** How many words one value takes on the command line. */
export function wordsPerValue(field: { separator: string | undefined; types: readonly unknown[] }): number {
  return field.separator ? 1 : field.types.length;
}

/** The converter for the word at a place among all that a field is given. */
export function typeAt({ types }: Field, place: number): Converter {
  return types[place % types.length] ?? types[0];
}

/** The choices that may be shown, for the word at a place in the value. */
export function visibleChoices(field: Field, place = 0): readonly string[] | undefined {
  return choicesOfType(typeAt(field, place))?.filter((choice) => field.choiceHelp?.[choice] !== false);
}

/** A field's help, or else what its schema says of itself. */
export function helpOf({ help, types, tuple }: Field): string | undefined {
  if (help !== undefined || tuple) return help;
  const description = types[0].standard?.jsonSchema()?.description;
  return typeof description === 'string' ? description : undefined;
}

/** The switch that a name belongs to, if the field has switches. */
export function switchNamed({ switchesByName }: Field, name: string): Switch | undefined {
  return switchesByName?.get(name);
}

/** Whether one of a field's names is left out of help, completions and suggestions. */
export function isHiddenName(field: Field, name: string): boolean {
  return field.hidden || !!switchNamed(field, name)?.hidden;
}

/** The switches that may be shown. */
export function visibleSwitches({ switches }: Field): Switch[] {
  return switches.filter(({ hidden }) => !hidden);
}

/** Whether a field's values are pairs of a key and a value, which data holds as a table. */
export function holdsEntries(field: Field): boolean {
  return field.collect === 'map' || (isMulti(field) && !field.tuple && !!field.types[0].entry);
}
