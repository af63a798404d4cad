import type { NodePath } from '@babel/traverse';
import type { CallExpression, ImportDeclaration, Node } from '@babel/types';

const ENTRIES = ['argclass', 'argclass/reflect'];

/** One of argclass's exports, whatever the module calls it. */
export interface Imported {
  readonly name: string;
  readonly declaration: ImportDeclaration;
}

/** A decorator that calls one of argclass's exports. */
export interface Use extends Imported {
  readonly call: NodePath<CallExpression>;
}

/** The export that an expression names. A local of the same name, or another package's export, gives `undefined`. */
export function importedAt({ node, scope }: NodePath): Imported | undefined {
  const isMember = node.type === 'MemberExpression';
  const root = isMember ? node.object : node;
  const binding = root.type === 'Identifier' ? scope.getBinding(root.name)?.path : undefined;
  const declaration = binding?.parent;
  if (declaration?.type !== 'ImportDeclaration' || !ENTRIES.includes(declaration.source.value)) return undefined;
  const specifier = binding!.node;
  const name = isMember
    ? specifier.type === 'ImportNamespaceSpecifier' && keyName(node.property, node.computed)
    : specifier.type === 'ImportSpecifier' && keyName(specifier.imported, false);
  return name ? { name, declaration } : undefined;
}

/** argclass's decorators on a class or a member. */
export function usesOn(path: NodePath): Use[] {
  if (!('decorators' in path.node) || !path.node.decorators) return [];
  return (path.get('decorators') as NodePath[]).flatMap((decorator) => {
    const call = decorator.get('expression') as NodePath;
    if (!call.isCallExpression()) return [];
    const imported = importedAt(call.get('callee'));
    return imported ? [{ ...imported, call }] : [];
  });
}

/** The name of a property, where it can be told without running the code. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
