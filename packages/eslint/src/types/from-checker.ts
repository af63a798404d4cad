// Reads a shape from type information. The numbers of TypeScript's flags differ between versions, so none is used.
import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { typesOf, type Source, type Types } from '../host.js';
import { declarationsNamed } from '../read/names.js';
import { ANYTHING, builtIn, libraryType, NULL, OTHER, UNDEFINED, unionOf, UNKNOWN, type Shape } from './shape.js';

/** No field needs more, and a recursive type has no end. */
const DEEPEST = 4;

/** The shape of a type or an expression, or `undefined` if there is no type information. */
export function checkedShapeOf(source: Source, node: TSESTree.Node): Shape | undefined {
  const types = typesOf(source);
  return types && shapeOfType({ source, types, place: node }, types.typeOf(node));
}

/** The enum of `Scale.Linear`. The expression's own type is that one member, but a field that starts as it may hold any. */
export function enumOfMember(source: Source, member: TSESTree.MemberExpression): Shape | undefined {
  const types = typesOf(source);
  const enumeration = types && enumOf(types.checker, types.typeOf(member));
  if (!enumeration || enumeration.getSymbol() !== types.typeOf(member.object).getSymbol()) return undefined;
  const name = source.getText(member.object);
  return { kind: 'choices', name, code: isConstEnum(enumeration) ? undefined : name };
}

/** Where a type is read. What a fix writes must be in scope there. */
export interface Reader {
  readonly source: Source;
  readonly types: Types;
  readonly place: TSESTree.Node;
}

/** The shape of one of the compiler's types. */
export function shapeOfType(reader: Reader, type: ts.Type, depth = 0): Shape {
  const { checker } = reader.types;
  const isOpen: boolean = type.isTypeParameter();
  if (depth > DEEPEST || isOpen) return UNKNOWN;
  const keyword = keywordShape(checker, type);
  if (keyword) return keyword;

  const present = checker.getNonNullableType(type);
  const members = type.isUnion() ? type.types : [type];
  const enumeration = members.map((member) => enumOf(checker, member)).find(Boolean);
  if (enumeration) {
    const others = members.filter((member) => enumOf(checker, member) !== enumeration);
    const choices = enumShape(reader, enumeration, members.length - others.length);
    return unionOf([choices, ...others.map((member) => shapeOfType(reader, member, depth + 1))]);
  }
  if (type.isUnion()) return unionOf(type.types.map((member) => shapeOfType(reader, member, depth)));
  if (type.isStringLiteral() || type.isNumberLiteral()) return { kind: 'literals', values: [type.value] };
  if (checker.isTypeAssignableTo(checker.getStringType(), present)) return UNKNOWN;
  return objectShape(reader, type, depth);
}

/** A name, if the decorator at a place can use it as a value: it is no `import type`, and is not declared later. */
export function valueInScope(source: Source, name: string, place: TSESTree.Node): string | undefined {
  const isUsable = (declaration: TSESTree.Node): boolean => {
    if (declaration.type === 'ImportSpecifier' && declaration.importKind === 'type') return false;
    if (declaration.parent?.type === 'ImportDeclaration') return declaration.parent.importKind !== 'type';
    const isValue = ['TSEnumDeclaration', 'ClassDeclaration', 'VariableDeclarator'].includes(declaration.type);
    return isValue && declaration.range[1] <= place.range[0];
  };
  return declarationsNamed(source, name, place).some(isUsable) ? name : undefined;
}

function keywordShape(checker: ts.TypeChecker, type: ts.Type): Shape | undefined {
  // A named type may be spelled like a keyword, but it has a symbol.
  if (type.getSymbol() || type.isUnionOrIntersection()) return undefined;
  const shapes = new Map<string, Shape>([
    ['string', builtIn('String')],
    ['number', builtIn('Number')],
    ['bigint', builtIn('BigInt')],
    ['true', { kind: 'literals', values: [true] }],
    ['false', { kind: 'literals', values: [false] }],
    ['undefined', UNDEFINED],
    ['null', NULL],
    ['any', ANYTHING],
    ['unknown', ANYTHING],
    ['never', UNKNOWN],
  ]);
  return shapes.get(checker.typeToString(type));
}

/** The enum that a type is a member of. */
function enumOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  return type.isLiteral() && type.getSymbol() ? checker.getBaseTypeOfLiteralType(type) : undefined;
}

function enumShape(reader: Reader, enumeration: ts.Type, allowed: number): Shape {
  const name = reader.types.checker.typeToString(enumeration);
  const isWhole = allowed === (enumeration.isUnion() ? enumeration.types.length : 1);
  const canBeNamed = isWhole && !isConstEnum(enumeration);
  return { kind: 'choices', name, code: canBeNamed ? localName(reader, enumeration) : undefined };
}

/** A `const enum` leaves no object behind for `choices` to read. */
function isConstEnum(enumeration: ts.Type): boolean {
  return !!enumeration.getSymbol()?.declarations?.some((each) => /\bconst\s+enum\b/.test(each.getText()));
}

function objectShape(reader: Reader, type: ts.Type, depth: number): Shape {
  const { checker } = reader.types;
  const parts = (): Shape[] =>
    checker.getTypeArguments(type as ts.TypeReference).map((part) => shapeOfType(reader, part, depth + 1));
  if (checker.isTupleType(type)) {
    const { minLength, elementFlags } = (type as ts.TupleTypeReference).target;
    return minLength === elementFlags.length ? { kind: 'tuple', parts: parts() } : UNKNOWN;
  }
  const symbol = type.getSymbol();
  if (!symbol) return OTHER;
  if (checker.getTypeOfSymbol(symbol).getProperty('fromArg')) {
    return { kind: 'parsable', name: symbol.name, code: localName(reader, type) };
  }
  const isDeclaredByLibrary = symbol.declarations?.some((each) => each.getSourceFile().isDeclarationFile);
  return (isDeclaredByLibrary && libraryType(symbol.name, 'target' in type ? parts() : [])) || OTHER;
}

/** The name by which this file knows an enum or a class as a value. An import may have renamed it. */
function localName({ source, types, place }: Reader, type: ts.Type): string | undefined {
  for (let scope = source.getScope(place); scope.upper; scope = scope.upper) {
    for (const [name, { defs }] of scope.set) {
      const isThatType = ({ node }: { node: TSESTree.Node }): boolean =>
        types.typeOf(node.type === 'ImportSpecifier' ? node.local : node).getSymbol() === type.getSymbol();
      const candidates = defs.filter(({ node }) =>
        /^(ImportSpecifier|TSEnumDeclaration|ClassDeclaration)$/.test(node.type),
      );
      if (candidates.some(isThatType) && valueInScope(source, name, place)) return name;
    }
  }
  return undefined;
}
