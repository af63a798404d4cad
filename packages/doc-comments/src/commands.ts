// A command needs no class decorator, so it has to be known by other signs.
import type { NodePath } from '@babel/traverse';
import type { Class, Node } from '@babel/types';
import { importedAt, usesOn, type Use } from './imports.js';

/** argclass's decorators on the members of a class. */
export function memberUses(path: NodePath<Class>): Use[] {
  return path.get('body').get('body').flatMap(usesOn);
}

/** The classes of a module that have argclass's decorators, extend `Options` or a command, or stand in an enum. */
export function commandsAmong(classes: readonly NodePath<Class>[]): Set<Node> {
  const enums = classes.flatMap(memberUses).filter((use) => use.name === 'command');
  const commands = new Set(enums.flatMap(({ call }) => membersOf(call.get('arguments')[0])));
  for (const path of classes) {
    const base = path.node.superClass && (path.get('superClass') as NodePath);
    const inherits = base && (importedAt(base)?.name === 'Options' || commands.has(definitionOf(base).node));
    if (inherits || usesOn(path).length || memberUses(path).length) commands.add(path.node);
  }
  return commands;
}

function membersOf(commands: NodePath | undefined): Node[] {
  const object = commands && definitionOf(commands);
  if (!object?.isObjectExpression()) return [];
  return object.get('properties').flatMap((property) => {
    if (property.isSpreadElement()) return membersOf(property.get('argument'));
    return property.isObjectProperty() ? [definitionOf(property.get('value')).node] : [];
  });
}

/** What an expression stands for, past its name and any `as` or `satisfies`. */
function definitionOf(expression: NodePath): NodePath {
  const declared = expression.isIdentifier() ? expression.scope.getBinding(expression.node.name)?.path : undefined;
  let path = declared?.isVariableDeclarator() ? (declared.get('init') as NodePath) : (declared ?? expression);
  while (path.isTSAsExpression() || path.isTSSatisfiesExpression()) path = path.get('expression') as NodePath;
  return path;
}
