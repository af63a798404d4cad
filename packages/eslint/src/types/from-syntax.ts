// Reads a shape from what the file says. Type information, where there is some, answers for what it does not say.
import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../host.js';
import { declarationsOf, definitionOf, globalName, keyName } from '../read/names.js';
import { isText } from '../read/spec.js';
import { checkedShapeOf, enumOfMember, valueInScope } from './from-checker.js';
import { processValueOf } from './process-values.js';
import {
  ANYTHING,
  builtIn,
  libraryType,
  NULL,
  OTHER,
  UNDEFINED,
  unionOf,
  UNKNOWN,
  widened,
  type Shape,
} from './shape.js';

/** Where a type is wanted, and the aliases that were followed to get here. */
interface Trail {
  readonly source: Source;
  readonly place: TSESTree.Node;
  readonly aliases: readonly TSESTree.Node[];
}

const KEYWORDS: Partial<Record<string, Shape>> = {
  TSStringKeyword: builtIn('String'),
  TSNumberKeyword: builtIn('Number'),
  TSBigIntKeyword: builtIn('BigInt'),
  TSBooleanKeyword: builtIn('Boolean'),
  TSUndefinedKeyword: UNDEFINED,
  TSNullKeyword: NULL,
  TSAnyKeyword: ANYTHING,
  TSUnknownKeyword: ANYTHING,
};

/** The type of a field: its annotation, else that of its initialiser. */
export function declaredTypeOf(source: Source, node: TSESTree.PropertyDefinition): Shape {
  let shape = ANYTHING;
  if (node.typeAnnotation) shape = shapeOfAnnotation(source, node.typeAnnotation.typeAnnotation);
  else if (node.value) shape = shapeOfValue(source, node.value);
  return node.optional ? { ...shape, allowsUndefined: true } : shape;
}

/** The shape of a written type. */
export function shapeOfAnnotation(source: Source, node: TSESTree.TypeNode): Shape {
  return readType({ source, place: node, aliases: [] }, node);
}

/** The type that a variable would have if it started as this expression. */
export function shapeOfValue(source: Source, node: TSESTree.Node): Shape {
  return writtenValue(source, node) ?? widened(checkedShapeOf(source, node) ?? UNKNOWN);
}

function readType(trail: Trail, node: TSESTree.TypeNode): Shape {
  return writtenType(trail, node) ?? checkedShapeOf(trail.source, node) ?? UNKNOWN;
}

function writtenType(trail: Trail, node: TSESTree.TypeNode): Shape | undefined {
  const read = (part: TSESTree.TypeNode): Shape => readType(trail, part);
  switch (node.type) {
    case 'TSLiteralType': {
      const value = literalValue(node.literal);
      return value === undefined ? undefined : { kind: 'literals', values: [value] };
    }
    case 'TSUnionType':
      return unionOf(node.types.map(read));
    case 'TSArrayType':
      return { kind: 'array', item: read(node.elementType) };
    case 'TSTypeOperator':
      return node.operator === 'readonly' && node.typeAnnotation ? read(node.typeAnnotation) : undefined;
    case 'TSTupleType': {
      const parts = node.elementTypes.map((part) =>
        part.type === 'TSNamedTupleMember' && !part.optional ? part.elementType : part,
      );
      const isOpen = parts.some(({ type }) => /^TS(Rest|Optional|NamedTuple)/.test(type));
      return isOpen ? UNKNOWN : { kind: 'tuple', parts: parts.map(read) };
    }
    case 'TSIndexedAccessType':
      return itemsOfConstant(trail, node);
    case 'TSTypeReference':
      if (node.typeName.type !== 'Identifier') return undefined;
      return namedType(trail, node.typeName, node.typeArguments?.params.map(read) ?? []);
    default:
      return KEYWORDS[node.type];
  }
}

function namedType(trail: Trail, name: TSESTree.Identifier, typeArguments: Shape[]): Shape | undefined {
  const { source, place, aliases } = trail;
  const declarations = declarationsOf(source, name);
  if (!declarations.length) return libraryType(name.name, typeArguments);
  const code = valueInScope(source, name.name, place);
  for (const declaration of declarations) {
    if (declaration.type === 'TSEnumDeclaration') {
      return { kind: 'choices', name: name.name, code: declaration.const ? undefined : code };
    }
    if (declaration.type === 'ClassDeclaration') {
      if (hasFromArg(declaration)) return { kind: 'parsable', name: name.name, code };
      return declaration.superClass ? undefined : OTHER;
    }
    if (declaration.type === 'TSTypeAliasDeclaration' && !declaration.typeParameters) {
      if (aliases.includes(declaration)) return UNKNOWN;
      return readType({ ...trail, aliases: [...aliases, declaration] }, declaration.typeAnnotation);
    }
  }
  return undefined;
}

/** `(typeof MODES)[number]`, whose choices are best written as `MODES`. */
function itemsOfConstant({ source, place }: Trail, node: TSESTree.TSIndexedAccessType): Shape | undefined {
  const { objectType, indexType } = node;
  if (objectType.type !== 'TSTypeQuery' || objectType.exprName.type !== 'Identifier') return undefined;
  const { name } = objectType.exprName;
  const array = definitionOf(source, objectType.exprName);
  const isConstant = array.type === 'ArrayExpression' && isConstAssertion(array.parent);
  const isListed = isConstant || checkedShapeOf(source, node)?.kind === 'literals';
  const code = isListed && indexType.type === 'TSNumberKeyword' ? valueInScope(source, name, place) : undefined;
  return code ? { kind: 'choices', name, code } : undefined;
}

function writtenValue(source: Source, node: TSESTree.Node): Shape | undefined {
  const read = (part: TSESTree.Node): Shape => shapeOfValue(source, part);
  const value = literalValue(node);
  if (value !== undefined) return widened({ kind: 'literals', values: [value] });
  if (isText(node)) return builtIn('String');
  switch (node.type) {
    case 'Literal':
      if ('regex' in node) return OTHER;
      return 'bigint' in node ? builtIn('BigInt') : NULL;
    case 'Identifier':
      return globalName(source, node) === 'undefined' ? UNDEFINED : undefined;
    case 'ArrayExpression': {
      const items = node.elements.map((item) => (item && item.type !== 'SpreadElement' ? read(item) : UNKNOWN));
      if (items.includes(UNKNOWN)) return checkedShapeOf(source, node) ?? { kind: 'array', item: UNKNOWN };
      return { kind: 'array', item: items.length ? unionOf(items) : UNKNOWN };
    }
    case 'NewExpression':
      return constructed(source, node);
    case 'TSAsExpression':
      if (!isConstAssertion(node)) return shapeOfAnnotation(source, node.typeAnnotation);
      return UNKNOWN;
    case 'TSNonNullExpression':
      return { ...read(node.expression), allowsUndefined: false, allowsNull: false };
    case 'MemberExpression': {
      const isEnum = node.object.type === 'Identifier' && declarationsOf(source, node.object).some(isEnumDeclaration);
      if (!isEnum) return processValueOf(source, node) ?? enumOfMember(source, node);
      return namedType({ source, place: node, aliases: [] }, node.object as TSESTree.Identifier, []);
    }
    default:
      return undefined;
  }
}

function constructed(source: Source, node: TSESTree.NewExpression): Shape | undefined {
  if (node.callee.type !== 'Identifier') return undefined;
  let typeArguments = node.typeArguments?.params.map((each) => shapeOfAnnotation(source, each));
  const [items] = node.arguments;
  if (!typeArguments && globalName(source, node.callee) === 'Set' && items) {
    const given = shapeOfValue(source, items);
    typeArguments = [given.kind === 'array' ? given.item : UNKNOWN];
  }
  if (!typeArguments && items && globalName(source, node.callee) === 'Map') return undefined;
  return namedType({ source, place: node, aliases: [] }, node.callee, typeArguments ?? []);
}

/** The value of a string, a number or a boolean that is written out. */
export function literalValue(node: TSESTree.Node): string | number | boolean | undefined {
  if (node.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : (node.quasis[0]?.value.cooked ?? '');
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const size = literalValue(node.argument);
    return typeof size === 'number' ? -size : undefined;
  }
  const value: unknown = node.type === 'Literal' ? node.value : undefined;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

function isEnumDeclaration({ type }: TSESTree.Node): boolean {
  return type === 'TSEnumDeclaration';
}

function isConstAssertion(node: TSESTree.Node): boolean {
  if (node.type !== 'TSAsExpression' || node.typeAnnotation.type !== 'TSTypeReference') return false;
  return keyName(node.typeAnnotation.typeName, false) === 'const';
}

function hasFromArg({ body }: TSESTree.ClassDeclaration): boolean {
  return body.body.some(
    (member) => 'key' in member && member.static && keyName(member.key, member.computed) === 'fromArg',
  );
}
