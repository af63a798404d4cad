// The values of Node's `process` that are often missing, which the rules know without type information.
import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../host.js';
import { globalName, importedAt, keyName } from '../read/names.js';
import { builtIn, type Shape } from './shape.js';

/** The declared type of an environment variable or of a terminal's size. Any of them may be `undefined`. */
export function processValueOf(source: Source, node: TSESTree.Node): Shape | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  const holder = memberOfProcess(source, node.object);
  if (holder === 'env') return { ...builtIn('String'), allowsUndefined: true };
  const name = keyName(node.property, node.computed);
  // Node's types say `number`, but a pipe has no size.
  const isSize = (holder === 'stdout' || holder === 'stderr') && (name === 'columns' || name === 'rows');
  return isSize ? builtIn('Number') : undefined;
}

function memberOfProcess(source: Source, node: TSESTree.Node): string | undefined {
  const imported = importedAt(source, node);
  if (imported) return /^(node:)?process$/.test(imported.from) ? imported.name : undefined;
  const isOfGlobal = node.type === 'MemberExpression' && globalName(source, node.object) === 'process';
  return isOfGlobal ? keyName(node.property, node.computed) : undefined;
}
