// A type, reduced to what decides the keys that a field needs. It is read from syntax or from type information.

/** A type that `type` names by its global constructor. */
export type BuiltIn = 'String' | 'Number' | 'BigInt' | 'Boolean' | 'Date' | 'URL';

/** One literal type. */
export type Literal = string | number | boolean;

/** What a type is, apart from its `null` and `undefined`. */
export type Form =
  | { readonly kind: 'built-in'; readonly name: BuiltIn }
  | { readonly kind: 'literals'; readonly values: readonly Literal[] }
  /** An enum or a constant array. `code` is how a spec can name it, if it can. */
  | { readonly kind: 'choices'; readonly name: string; readonly code?: string }
  /** A class with a static `fromArg`. */
  | { readonly kind: 'parsable'; readonly name: string; readonly code?: string }
  | { readonly kind: 'array' | 'Set'; readonly item: Shape }
  | { readonly kind: 'tuple' | 'Map'; readonly parts: readonly Shape[] }
  /** A type that a string does not fit, and that argclass has no parser for. */
  | { readonly kind: 'other' }
  /** A type that takes anything, or that cannot be read. No rule draws a conclusion from it. */
  | { readonly kind: 'unknown' };

/** A type. */
export type Shape = Form & {
  readonly allowsUndefined?: boolean;
  readonly allowsNull?: boolean;
  /** Whether `false` stands beside the rest, as it does for a `negatable` option. */
  readonly allowsFalse?: boolean;
};

export const UNKNOWN: Shape = { kind: 'unknown' };
export const OTHER: Shape = { kind: 'other' };
export const ANYTHING: Shape = { kind: 'unknown', allowsUndefined: true };
export const UNDEFINED: Shape = { kind: 'literals', values: [], allowsUndefined: true };
export const NULL: Shape = { kind: 'literals', values: [], allowsNull: true };

/** The shape of a built-in type. */
export function builtIn(name: BuiltIn): Shape {
  return { kind: 'built-in', name };
}

/** The built-in type whose constructor has this name. */
export function builtInNamed(name: string | undefined): Shape | undefined {
  const names: readonly BuiltIn[] = ['String', 'Number', 'BigInt', 'Boolean', 'Date', 'URL'];
  const found = names.find((each) => each === name);
  return found && builtIn(found);
}

/** Whether a shape is that built-in type. */
export function isBuiltIn(shape: Shape, name: BuiltIn): boolean {
  return shape.kind === 'built-in' && shape.name === name;
}

/** The shape of one of the standard library's generic collections, or of `Date` or `URL`. */
export function libraryType(name: string | undefined, [first = UNKNOWN, second = UNKNOWN]: Shape[]): Shape | undefined {
  if (name === 'Array' || name === 'ReadonlyArray') return { kind: 'array', item: first };
  if (name === 'Set' || name === 'ReadonlySet') return { kind: 'Set', item: first };
  if (name === 'Map' || name === 'ReadonlyMap') return { kind: 'Map', parts: [first, second] };
  if (name === 'RegExp') return OTHER;
  return name === 'Date' || name === 'URL' ? builtIn(name) : undefined;
}

/** Whether a field of this shape gathers the values of several occurrences. */
export function isCollection({ kind }: Shape): boolean {
  return kind === 'array' || kind === 'Set' || kind === 'Map';
}

/** The type of a variable that starts as a value of this shape: `1` gives `number`. */
export function widened(shape: Shape): Shape {
  if (shape.kind !== 'literals' || !shape.values.length) return shape;
  const kinds = shape.values.map((value) => {
    if (typeof value === 'boolean') return builtIn('Boolean');
    return builtIn(typeof value === 'string' ? 'String' : 'Number');
  });
  return { ...shape, ...unionOf(kinds), allowsUndefined: shape.allowsUndefined, allowsNull: shape.allowsNull };
}

/** The shape of a union. */
export function unionOf(members: readonly Shape[]): Shape {
  const values = [...new Set(members.flatMap((member) => (member.kind === 'literals' ? member.values : [])))];
  const forms = members.filter(({ kind }) => kind !== 'literals');
  const isBoolean = values.includes(true) && values.includes(false);
  if (isBoolean) forms.push(builtIn('Boolean'));
  const hasLoneFalse = values.includes(false) && !isBoolean && values.length + forms.length > 1;
  const rest = values.filter((value) => typeof value !== 'boolean' || !(isBoolean || (hasLoneFalse && !value)));
  if (rest.length || !forms.length) forms.push({ kind: 'literals', values: rest });
  return {
    ...commonForm(forms),
    allowsUndefined: members.some((member) => member.allowsUndefined),
    allowsNull: members.some((member) => member.allowsNull),
    allowsFalse: hasLoneFalse || members.some((member) => member.allowsFalse),
  };
}

/** A text that is the same for two shapes of one type. It is `undefined` where a part is not known well enough. */
export function signatureOf(shape: Shape): string | undefined {
  switch (shape.kind) {
    case 'built-in':
    case 'choices':
    case 'parsable':
      return shape.name;
    case 'literals':
      return shape.values.length ? JSON.stringify(shape.values.toSorted()) : undefined;
    case 'array':
    case 'Set':
    case 'tuple':
    case 'Map': {
      const parts = ('item' in shape ? [shape.item] : shape.parts).map(signatureOf);
      return parts.includes(undefined) ? undefined : `${shape.kind}<${parts.join()}>`;
    }
    default:
      return undefined;
  }
}

function commonForm(forms: readonly Shape[]): Shape {
  const [first = UNKNOWN] = forms;
  if (forms.length === 1) return first;
  if (forms.some(({ kind }) => kind === 'unknown')) return UNKNOWN;
  const signatures = new Set(forms.map((form) => signatureOf(widened(form))));
  if (signatures.size === 1 && !signatures.has(undefined)) return widened(first);
  // A string fits such a union, but the field may be meant to get one of its other members.
  return forms.some((form) => isBuiltIn(form, 'String')) ? UNKNOWN : OTHER;
}
