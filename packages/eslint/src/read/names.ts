// What a name in the file stands for.
import type { TSESTree } from '@typescript-eslint/types';
import type { LexicalScope, Source } from '../host.js';

/** An export of another module, whatever this file calls it. */
export interface Imported {
  readonly from: string;
  readonly name: string;
}

/** The nodes that declare a name. A type and a value may share one, and a global has none. */
export function declarationsOf(source: Source, name: TSESTree.Identifier): TSESTree.Node[] {
  return declarationsNamed(source, name.name, name);
}

/** The nodes that declare a name as it is seen from a place. */
export function declarationsNamed(source: Source, name: string, place: TSESTree.Node): TSESTree.Node[] {
  for (let scope: LexicalScope | null = source.getScope(place); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable.defs.map(({ node }) => node);
  }
  return [];
}

/** The name of a global, such as `Number`, unless the file declares its own. */
export function globalName(source: Source, node: TSESTree.Node): string | undefined {
  return node.type === 'Identifier' && !declarationsOf(source, node).length ? node.name : undefined;
}

/** The export that `name` or `namespace.name` stands for. A module as a whole has the name `*`. */
export function importedAt(source: Source, node: TSESTree.Node): Imported | undefined {
  if (node.type === 'MemberExpression') {
    const holder = importedAt(source, node.object);
    const name = keyName(node.property, node.computed);
    return holder?.name === '*' && name ? { from: holder.from, name } : undefined;
  }
  const [declaration] = node.type === 'Identifier' ? declarationsOf(source, node) : [];
  if (declaration?.type === 'TSImportEqualsDeclaration') {
    const { moduleReference } = declaration;
    if (moduleReference.type !== 'TSExternalModuleReference') return undefined;
    return { from: moduleReference.expression.value, name: '*' };
  }
  if (declaration?.parent?.type !== 'ImportDeclaration') return undefined;
  const name = declaration.type === 'ImportSpecifier' ? keyName(declaration.imported, false) : '*';
  return name ? { from: declaration.parent.source.value, name } : undefined;
}

/** The export of `argclass` or `argclass/reflect` that an expression stands for. */
export function argclassExport(source: Source, node: TSESTree.Node): Imported | undefined {
  const imported = importedAt(source, node);
  return imported?.from === 'argclass' || imported?.from === 'argclass/reflect' ? imported : undefined;
}

/** The name of a property, where it can be told without running the code. */
export function keyName(key: TSESTree.Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** An expression without its `as`, `satisfies` and `!`. */
export function unwrapped(node: TSESTree.Node): TSESTree.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return unwrapped(node.expression);
    default:
      return node;
  }
}

/** What an expression stands for, past the names of this file's constants, functions and classes. */
export function definitionOf(source: Source, expression: TSESTree.Node): TSESTree.Node {
  const node = unwrapped(expression);
  for (const declaration of node.type === 'Identifier' ? declarationsOf(source, node) : []) {
    if (declaration.type === 'ClassDeclaration') return declaration;
    // A parameter's declaration is its function, too.
    if (declaration.type === 'FunctionDeclaration' && declaration.id?.name === keyName(node, false)) return declaration;
    if (declaration.type !== 'VariableDeclarator' || declaration.id.type !== 'Identifier') continue;
    // Only earlier constants are followed, so a cycle cannot go on for ever.
    const isSettled = declaration.parent.kind === 'const' && declaration.range[1] <= node.range[0];
    if (isSettled && declaration.init) return definitionOf(source, declaration.init);
  }
  return node;
}
