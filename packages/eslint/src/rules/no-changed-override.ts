import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { typesOf, type Source, type Types } from '../host.js';
import { basesOf, decoratorCallsOn, classAndBases, type Class } from '../read/classes.js';
import { fieldUseOn, propertiesOf } from '../read/fields.js';
import { declaredTypeOf, literalValue } from '../types/from-syntax.js';
import { signatureOf, type Shape } from '../types/shape.js';
import { classRule, type Rule } from './rule.js';

/** Reports a field that has another type than the decorated one which it overrides, and no decorator of its own. */
export const noChangedOverride: Rule = classRule(
  {
    docs: { description: 'Require a decorator on an override that changes the type of a field' },
    messages: {
      changed:
        '`{{name}}` has another type than the field that it overrides, but is still parsed as that one. Decorate it again.',
    },
  },
  (context, _, owner) => {
    const source = context.sourceCode;
    const types = typesOf(source);
    for (const [name, node] of owner.superClass ? propertiesOf(owner) : []) {
      // A decorator that is not known here may wrap one of argclass's.
      if (node.decorators?.length) continue;
      const isChanged = types ? isNarrowed(types, owner, name, node) : isWrittenDifferently(source, owner, name, node);
      if (isChanged) context.report({ node: node.key, messageId: 'changed', data: { name } });
    }
  },
);

/** Whether some value of the decorated field, in any file, does not fit the override. */
function isNarrowed(types: Types, owner: Class, name: string, node: TSESTree.PropertyDefinition): boolean {
  const { checker } = types;
  const declared = types.typeOf(owner);
  const instance = declared.getConstructSignatures()[0]?.getReturnType() ?? declared;
  const inherited = decoratedProperty(checker, instance, name);
  if (!inherited) return false;
  const parsed = checker.getTypeOfSymbol(inherited);
  // An initialiser takes the place of `undefined` and `null`.
  const possible = node.value ? checker.getNonNullableType(parsed) : parsed;
  const isOpen = checker.typeToString(parsed) === 'unknown' || parsed.isTypeParameter();
  return !isOpen && !checker.isTypeAssignableTo(possible, types.typeOf(node.key));
}

function decoratedProperty(checker: ts.TypeChecker, instance: ts.Type, name: string): ts.Symbol | undefined {
  for (const base of basesOf(instance)) {
    const property = base.getProperty(name);
    const calls = property?.declarations?.flatMap(decoratorCallsOn) ?? [];
    // Every field decorator has this property, under whatever name it was imported.
    if (calls.some((call) => checker.getTypeAtLocation(call).getProperty('~field'))) return property;
    const higher = property && decoratedProperty(checker, base, name);
    if (higher) return higher;
  }
  return undefined;
}

/** Whether the override and a decorated field of this file are known to have different types. */
function isWrittenDifferently(source: Source, owner: Class, name: string, node: TSESTree.PropertyDefinition): boolean {
  const inherited = classAndBases(source, owner)
    .map((each) => propertiesOf(each).get(name))
    .find((property) => property && fieldUseOn(source, property));
  if (!inherited) return false;
  const before = declaredTypeOf(source, inherited);
  const after = overrideTypeOf(source, node);
  const losesUndefined = !!before.allowsUndefined && !after.allowsUndefined && !node.value;
  const signatures = [before, after].map(signatureOf);
  return !signatures.includes(undefined) && (losesUndefined || signatures[0] !== signatures[1]);
}

function overrideTypeOf(source: Source, node: TSESTree.PropertyDefinition): Shape {
  const value = node.readonly && !node.typeAnnotation && node.value ? literalValue(node.value) : undefined;
  return value === undefined ? declaredTypeOf(source, node) : { kind: 'literals', values: [value] };
}
