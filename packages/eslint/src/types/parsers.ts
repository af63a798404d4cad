// What the value of a spec's `type` key gives.
import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { typesOf, type Source } from '../host.js';
import { definitionOf, globalName, importedAt, keyName } from '../read/names.js';
import { shapeOfType } from './from-checker.js';
import { shapeOfAnnotation } from './from-syntax.js';
import { builtInNamed, UNKNOWN, type Shape } from './shape.js';

/** What a `type` makes of one occurrence. */
export interface Output {
  readonly shape: Shape;
  /** Whether it is the user's own function or schema. An array from one may be a whole value or one item. */
  readonly isCustom: boolean;
}

/** The functions of zod and valibot that may answer a missing value with one of their own. */
const FILLS_IN = /default|prefault|catch|fallback|optional|nullish|undefined|preprocess|lazy|custom|any|unknown/i;

/** What a `type` produces. */
export function outputOf(source: Source, parser: TSESTree.Node): Output {
  const node = definitionOf(source, parser);
  const known = builtInNamed(globalName(source, node));
  if (known) return { shape: known, isCustom: false };
  if (node.type === 'ArrayExpression') {
    const parts = node.elements.map((part) => (part ? outputOf(source, part).shape : UNKNOWN));
    return { shape: { kind: 'tuple', parts }, isCustom: false };
  }
  const types = typesOf(source);
  if (!types) {
    const returned = 'returnType' in node ? node.returnType?.typeAnnotation : undefined;
    return { shape: returned ? shapeOfAnnotation(source, returned) : UNKNOWN, isCustom: true };
  }

  const { checker } = types;
  const type = types.typeOf(parser);
  const at = (holder: ts.Type | undefined, name: string): ts.Type | undefined => {
    const property = holder && checker.getNonNullableType(holder).getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  };
  const valueType = at(type, '~valueType');
  const schemaOutput = at(at(at(type, '~standard'), 'types'), 'output');
  const parse = at(valueType, 'parse') ?? at(type, 'fromArg') ?? type;
  const result = schemaOutput ?? parse.getCallSignatures()[0]?.getReturnType();
  const output = result && checker.getAwaitedType(result);
  return { shape: output ? shapeOfType({ source, types, place: parser }, output) : UNKNOWN, isCustom: !valueType };
}

/** Whether a `type` may be a Standard Schema with a default, which fills a field that is given nothing. */
export function mayHaveOwnDefault(source: Source, parser: TSESTree.Node): boolean {
  const node = definitionOf(source, parser);
  const isValueType = node.type === 'CallExpression' && importedAt(source, node.callee)?.from === 'argclass/values';
  const isNoSchema = /Function|Class|ArrayExpression/.test(node.type) || !!builtInNamed(globalName(source, node));
  if (isValueType || isNoSchema || isSchemaWithoutDefault(source, node)) return false;
  const types = typesOf(source);
  if (!types) return true;
  const type = types.typeOf(parser);
  return !!type.getProperty('~standard') || types.checker.typeToString(type) === 'any';
}

/** Whether an expression is made, in this file, of nothing but literals and functions of zod or valibot that need a value. */
function isSchemaWithoutDefault(source: Source, expression: TSESTree.Node): boolean {
  const check = (part: TSESTree.Node | null): boolean => !!part && isSchemaWithoutDefault(source, part);
  const node = definitionOf(source, expression);
  const imported = importedAt(source, node);
  if (imported) return /^(zod|valibot)(\/|$)/.test(imported.from) && !FILLS_IN.test(imported.name);
  switch (node.type) {
    case 'CallExpression':
      return (
        check(node.callee) &&
        node.arguments.every((argument) => /Literal|Function|Unary/.test(argument.type) || check(argument))
      );
    case 'MemberExpression':
      return !node.computed && !FILLS_IN.test(keyName(node.property, false) ?? '') && check(node.object);
    case 'ArrayExpression':
      return node.elements.every((item) => item?.type === 'Literal' || check(item));
    default:
      return false;
  }
}
