import { parse, type ParserPlugin } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type { Class, File } from '@babel/types';

// A CommonJS package: what its default import is depends on who loads it.
const traverse = babelTraverse.default ?? babelTraverse;

/** Parses a module in either decorator syntax. Faults that leave its shape clear are left for the compiler to report. */
export function parseModule(code: string, file: string): File {
  const plugins: ParserPlugin[] = ['decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript');
  // In a `.ts` file, `<T>x` is a cast.
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const parseWith = (decorators: ParserPlugin): File =>
    parse(code, { sourceType: 'module', errorRecovery: true, plugins: [...plugins, decorators] });
  try {
    return parseWith('decorators');
  } catch (error) {
    try {
      return parseWith('decorators-legacy');
    } catch {
      throw new SyntaxError(`${file}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Every class of a module, at any depth, in the order in which they start. */
export function classesIn(module: File): NodePath<Class>[] {
  const classes: NodePath<Class>[] = [];
  traverse(module, { Class: (path) => void classes.push(path) });
  return classes;
}
