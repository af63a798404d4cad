// The keys that a field's declared type calls for and its spec lacks. This follows the rules of docs/types.md.
import { asksToCollect, isRequired, type Field } from '../read/fields.js';
import { switchOf } from '../read/spec.js';
import { shapeOfValue } from '../types/from-syntax.js';
import { outputOf } from '../types/parsers.js';
import { builtIn, isBuiltIn, isCollection, signatureOf, UNKNOWN, widened, type Shape } from '../types/shape.js';
import { isUnchecked, mayBeUndefined } from '../types/undefined-values.js';

/** A key to add. Where there is no one right value, `code` is absent. */
export interface Need {
  readonly key: 'type' | 'choices' | 'multi' | 'count';
  readonly code?: string;
}

/** The keys that a field lacks. */
export function neededKeys(field: Field): Need[] {
  if (field.kind === 'switches' || field.spec.has('reduce')) return [];
  const needs = field.kind === 'flag' ? [countNeed(field)] : [parserNeed(field), multiNeed(field)];
  return needs.filter((need) => need !== undefined);
}

/** Whether the field has an initialiser that may leave nothing to read a type from. */
export function hasUnsureInitialiser({ source, node: { value } }: Field): boolean {
  return !!value && (mayBeUndefined(source, value) || isUnchecked(source, value));
}

/** The type of the initialiser, where the compiler can rely on there being one and so can the running program. */
function reliableInitialiser(field: Field): Shape | undefined {
  const { source, node, declared, spec } = field;
  if (declared.allowsUndefined || declared.allowsNull || switchOf(spec, 'required') === 'yes') return undefined;
  if (!node.value) return field.isSetElsewhere ? UNKNOWN : undefined;
  return hasUnsureInitialiser(field) ? undefined : shapeOfValue(source, node.value);
}

/** The type of the field's first value: that of `default`, else of the initialiser. */
function startOf(field: Field): Shape | undefined {
  const preset = field.spec.get('default')?.value;
  if (!preset) return reliableInitialiser(field);
  const shape = shapeOfValue(field.source, preset);
  // Of the literal types, only `null` and `undefined` are not widened.
  const isMissing = shape.kind === 'literals' || mayBeUndefined(field.source, preset);
  return isMissing ? undefined : shape;
}

function countNeed(field: Field): Need | undefined {
  const counts = isBuiltIn(field.declared, 'Number');
  return counts && !field.spec.has('count') && !reliableInitialiser(field) ? { key: 'count', code: 'true' } : undefined;
}

/** `type` or `choices`, where the field would be given something else without it. */
function parserNeed(field: Field): Need | undefined {
  const { declared, spec, source } = field;
  const item = 'item' in declared ? declared.item : declared;
  const parser = spec.get('type')?.value;
  if (spec.has('choices')) return undefined;
  if (!parser) return isInferred(field, item) ? undefined : needFor(item);
  // `String` and `Number` allow more than a union of literals does.
  const isTooWide = item.kind === 'literals' && signatureOf(widened(item)) === source.getText(parser);
  return isTooWide ? needFor(item) : undefined;
}

/** Whether argclass finds the type of the field's values with no `type`. */
function isInferred(field: Field, item: Shape): boolean {
  const { declared, reflection } = field;
  if (declared.kind === 'Map') {
    return declared.parts.every((part) => part.kind === 'unknown' || isBuiltIn(part, 'String'));
  }
  if (isCollection(declared)) return isBuiltIn(item, 'String') || hasTypedDefault(field, item);
  if (item.kind === 'literals' || item.kind === 'choices' || item.kind === 'tuple') return false;
  if (reflection === 'working' && isReflected(field)) return true;
  // `argclass/reflect` does not take a field with no initialiser for a string.
  if (isBuiltIn(item, 'String')) return reflection === 'none' || hasSample(field);
  const start = startOf(field);
  return item.kind === 'built-in' && !!start && (start.kind === 'unknown' || signatureOf(start) === item.name);
}

/** Whether the initialiser is sure to be a value that shows the field's type. */
function hasSample(field: Field): boolean {
  const { source, node, declared } = field;
  if (!node.value) return field.isSetElsewhere;
  const shape = shapeOfValue(source, node.value);
  const isPlaceholder = shape.kind === 'literals' || (declared.allowsFalse && isBuiltIn(shape, 'Boolean'));
  return !isPlaceholder && !hasUnsureInitialiser(field);
}

/** Whether `design:type` conveys the field's type, or else its initialiser does. */
function isReflected(field: Field): boolean {
  const annotation = field.node.typeAnnotation?.typeAnnotation;
  return (!!annotation && annotation.type !== 'TSUnionType') || hasSample(field);
}

/** `default: [80]` shows the compiler an item, which the initialiser `[80]` does not. */
function hasTypedDefault(field: Field, item: Shape): boolean {
  const preset = field.spec.get('default')?.value;
  const start = preset && startOf(field);
  if (!start || item.kind !== 'built-in') return false;
  const isEmpty = preset.type === 'ArrayExpression' && !preset.elements.length;
  return start.kind === 'unknown' || (start.kind === 'array' && !isEmpty);
}

function needFor(item: Shape): Need | undefined {
  switch (item.kind) {
    case 'unknown':
      return undefined;
    case 'choices':
      return { key: 'choices', code: item.code };
    case 'literals':
      if (!item.values.length) return undefined;
      if (item.values.some((value) => typeof value === 'boolean')) return { key: 'type' };
      return { key: 'choices', code: `[${item.values.map(literalCode).join(', ')}]` };
    case 'tuple': {
      const parts = item.parts.map(parserCode);
      return { key: 'type', code: parts.length && parts.every(Boolean) ? `[${parts.join(', ')}]` : undefined };
    }
    default:
      return { key: 'type', code: parserCode(item) };
  }
}

function parserCode(shape: Shape): string | undefined {
  if (shape.kind === 'built-in') return shape.name;
  return shape.kind === 'parsable' ? shape.code : undefined;
}

/** A literal as source text. */
export function literalCode(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** `multi`, where the field would not collect without it, or where nothing else says whether it should. */
function multiNeed(field: Field): Need | undefined {
  const { declared, spec, source, node, classDefaults } = field;
  if (declared.kind !== 'array' || spec.has('multi') || classDefaults.multi === 'yes') return undefined;
  const parser = spec.get('type')?.value;
  const output = parser ? outputOf(source, parser) : { shape: builtIn('String'), isCustom: false };
  const givesList = depthOf(output.shape) > 0;
  if (givesList && output.isCustom) {
    const isWhole = depthOf(output.shape) === depthOf(declared);
    const isItem = depthOf(output.shape) === depthOf(declared.item);
    if (isWhole && !asksToCollect(field)) return { key: 'multi', code: 'false' };
    return isItem ? { key: 'multi', code: 'true' } : undefined;
  }
  const givesItem = output.shape.kind !== 'unknown' && (!parser || depthOf(output.shape) === depthOf(declared.item));
  if (!givesItem || asksToCollect(field)) return undefined;

  const start = startOf(field);
  const startsAsList = !!start && !isBuiltIn(start, 'String');
  // With a tuple or a value type that gives a list, an array as the first value is taken for one value.
  const isTuple = !parser && declared.item.kind === 'tuple';
  if (startsAsList && !givesList && !isTuple) return undefined;
  const isDefinite = !node.value && !declared.allowsUndefined;
  // `no-unset-field` has the better fix for this, which is an initialiser.
  const isUnset = isDefinite && !spec.has('default') && isRequired(field) === 'no';
  const mayCollect = classDefaults.multi === 'maybe' && isDefinite;
  return isUnset || mayCollect ? undefined : { key: 'multi', code: 'true' };
}

/** How many lists a type has inside one another. */
function depthOf(shape: Shape): number {
  if (shape.kind === 'tuple') return 1 + depthOf(shape.parts[0] ?? UNKNOWN);
  return shape.kind === 'array' ? 1 + depthOf(shape.item) : 0;
}
