// Whether an expression may be `undefined` when the program runs.
import type { TSESTree } from '@typescript-eslint/types';
import { typesOf, type Source } from '../host.js';
import { definitionOf, globalName, keyName, unwrapped } from '../read/names.js';
import { shapeOfValue } from './from-syntax.js';
import { processValueOf } from './process-values.js';

/** Whether an expression's type has `undefined`, or it is a value of `process` that no assertion can make sure of. */
export function mayBeUndefined(source: Source, node: TSESTree.Node): boolean {
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return mayBeUndefined(source, node.right);
  if (processValueOf(source, unwrapped(node))) return true;
  const shape = shapeOfValue(source, node);
  if (shape.kind !== 'unknown') return !!shape.allowsUndefined;
  // The condition may be what makes sure of a branch, so only a plain `undefined` counts.
  const branches = node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : [];
  if (branches.some((branch) => globalName(source, branch) === 'undefined')) return true;
  return node.type === 'ChainExpression' && !typesOf(source);
}

/** Whether only an unchecked promise says that an expression has a value: a `!`, or an index that may find nothing. */
export function isUnchecked(source: Source, node: TSESTree.Node): boolean {
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return isUnchecked(source, node.right);
  if (node.type === 'TSNonNullExpression') return true;
  if (node.type === 'TSAsExpression') {
    return mayBeUndefined(source, node.expression) || isUnchecked(source, node.expression);
  }
  if (node.type === 'Identifier') return !!processValueOf(source, definitionOf(source, node));
  if (node.type !== 'MemberExpression') return false;
  const holder = typesOf(source)?.typeOf(node.object);
  const name = keyName(node.property, node.computed);
  if (!holder || (name !== undefined && holder.getProperty(name))) return false;
  return !!(holder.getStringIndexType() ?? holder.getNumberIndexType());
}
