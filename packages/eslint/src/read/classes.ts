// A class among its bases and subclasses, and what its `fields` key gives each field.
import { DECORATORS } from '@argclass/schema/keys';
import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { typesOf, type Source, type Types } from '../host.js';
import { argclassExport, definitionOf } from './names.js';
import { specOf, switchOf, usesOn, type Answer, type Spec } from './spec.js';

/** A class as it is written. */
export type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

/** The keys of a class's `fields` that bear on what a field holds. */
export interface ClassDefaults {
  readonly required?: Answer;
  readonly multi?: Answer;
}

const UNKNOWN_DEFAULTS: ClassDefaults = { required: 'maybe', multi: 'maybe' };

/** A class and then each of its bases, as far as this file declares them. */
export function classAndBases(source: Source, node: Class): Class[] {
  const base = node.superClass && definitionOf(source, node.superClass);
  const isClass = base?.type === 'ClassDeclaration' || base?.type === 'ClassExpression';
  // A class that extends a later one is an error, and may be a cycle.
  return isClass && base.range[1] <= node.range[0] ? [node, ...classAndBases(source, base)] : [node];
}

/** What a class's `@program` or `@subcommand` was given, or `undefined` if this file does not show it. */
export function classSpecOf(source: Source, node: Class): Spec | undefined {
  const use = usesOn(source, node).find(({ name }) => DECORATORS.class.some((each) => each === name));
  return specOf(source, use?.call.arguments[0]);
}

/** What `fields` says for the fields of a class. That of a subclass holds for inherited fields too. */
export function classDefaultsOf(source: Source, node: Class, subclasses: readonly Class[]): ClassDefaults {
  if (subclasses.some((subclass) => ownDefaults(source, subclass))) return UNKNOWN_DEFAULTS;
  const classes = classAndBases(source, node);
  const nearest = classes.map((each) => ownDefaults(source, each)).find(Boolean);
  if (nearest) return nearest;
  const foreignBase = classes.at(-1)?.superClass;
  if (!foreignBase || argclassExport(source, foreignBase)) return {};
  const types = typesOf(source);
  const instance = types?.typeOf(foreignBase).getConstructSignatures()[0]?.getReturnType();
  return !types || !instance || mayHaveDefaults(types, instance) ? UNKNOWN_DEFAULTS : {};
}

/** The calls that decorate a declaration, which may be in another file. */
export function decoratorCallsOn(declaration: ts.Declaration): ts.CallExpression[] {
  const { modifiers = [] } = declaration as { modifiers?: readonly ts.ModifierLike[] };
  return modifiers.flatMap((modifier) =>
    'expression' in modifier && 'arguments' in modifier.expression ? [modifier.expression as ts.CallExpression] : [],
  );
}

/** The classes that a class's instances extend. An instance of a generic class keeps them on that class. */
export function basesOf(instance: ts.Type): readonly ts.Type[] {
  if (instance.isIntersection()) return instance.types;
  return ((instance as ts.TypeReference).target ?? instance).getBaseTypes() ?? [];
}

function ownDefaults(source: Source, node: Class): ClassDefaults | undefined {
  const spec = classSpecOf(source, node);
  if (!spec) return UNKNOWN_DEFAULTS;
  if (!spec.has('fields')) return undefined;
  const fields = specOf(source, spec.get('fields')?.value);
  return fields ? { required: switchOf(fields, 'required'), multi: switchOf(fields, 'multi') } : UNKNOWN_DEFAULTS;
}

function mayHaveDefaults(types: Types, instance: ts.Type): boolean {
  const given = (instance.getSymbol()?.declarations ?? []).flatMap(decoratorCallsOn).flatMap((call) => call.arguments);
  const hasOwn = given.some((argument) => types.checker.getTypeAtLocation(argument).getProperty('fields'));
  return hasOwn || basesOf(instance).some((base) => mayHaveDefaults(types, base));
}
