// The decorated fields of a class, as the rules see them.
import { DECORATORS, FIELD_KEYS, fieldKeyRule, type FieldKey, type KeyRule } from '@argclass/schema/keys';
import type { TSESTree } from '@typescript-eslint/types';
import { typesOf, type Source } from '../host.js';
import { declaredTypeOf } from '../types/from-syntax.js';
import type { Shape } from '../types/shape.js';
import { classDefaultsOf, type Class, type ClassDefaults } from './classes.js';
import { keyName } from './names.js';
import { specOf, switchOf, usesOn, type Answer, type Spec, type Use } from './spec.js';

/** A field whose spec this file shows in full. */
export interface Field {
  readonly source: Source;
  readonly node: TSESTree.PropertyDefinition;
  readonly name: string;
  readonly kind: (typeof DECORATORS.field)[number];
  readonly call: TSESTree.CallExpression;
  /** Which of the call's arguments is the spec. */
  readonly specIndex: number;
  readonly spec: Spec;
  readonly declared: Shape;
  readonly classDefaults: ClassDefaults;
  /** Whether the decorator is that of `argclass/reflect`, and if so whether the compiler gives it types to read. */
  readonly reflection: 'none' | 'working' | 'unavailable';
  /** Whether a constructor, a base class or a subclass gives the field its first value. */
  readonly isSetElsewhere: boolean;
}

type FieldUse = Use & { readonly name: Field['kind'] };

const ALL_KEYS = Object.keys(FIELD_KEYS) as FieldKey[];

/** The decorator that makes a property a flag, an option or a positional argument. */
export function fieldUseOn(source: Source, node: TSESTree.PropertyDefinition): FieldUse | undefined {
  return usesOn(source, node).find((use): use is FieldUse => DECORATORS.field.some((name) => name === use.name));
}

/** The instance properties of a class, by name. */
export function propertiesOf(node: Class): Map<string, TSESTree.PropertyDefinition> {
  const properties = new Map<string, TSESTree.PropertyDefinition>();
  for (const member of node.body.body) {
    if (member.type !== 'PropertyDefinition' || member.static) continue;
    const name = keyName(member.key, member.computed);
    if (name !== undefined) properties.set(name, member);
  }
  return properties;
}

/** The fields of a class that the rules can judge. */
export function fieldsOf(source: Source, owner: Class, subclasses: readonly Class[]): Field[] {
  return [...propertiesOf(owner)].flatMap(([name, node]): Field[] => {
    const use = fieldUseOn(source, node);
    if (!use || use.call.arguments.some(({ type }) => type === 'SpreadElement')) return [];
    const specIndex = use.name === 'switches' ? 1 : 0;
    const spec = specOf(source, use.call.arguments[specIndex]);
    if (!spec || use.call.arguments.length < specIndex) return [];
    const isSetBelow = subclasses.some((subclass) => propertiesOf(subclass).get(name)?.value);
    return [
      {
        source,
        node,
        name,
        kind: use.name,
        call: use.call,
        specIndex,
        spec,
        declared: declaredTypeOf(source, node),
        classDefaults: classDefaultsOf(source, owner, subclasses),
        reflection: reflectionOf(source, use),
        isSetElsewhere: node.declare || isSetBelow || isSetInConstructor(owner, name),
      },
    ];
  });
}

/** Whether the spec, or else the class, says that a value must be given. */
export function isRequired({ spec, kind, classDefaults }: Field): Answer {
  const takesClassDefault = kind !== 'flag' && !spec.has('default');
  return switchOf(spec, 'required') ?? (takesClassDefault ? classDefaults.required : undefined) ?? 'no';
}

/** Whether the spec's own keys make the field collect. Where they do not say, its first value decides. */
export function asksToCollect({ spec }: Field): Answer | undefined {
  const stated = switchOf(spec, 'multi');
  if (stated) return stated;
  const isTuple = spec.get('type')?.value.type === 'ArrayExpression';
  const isWritten = (key: FieldKey): boolean => spec.has(key);
  if (keysThatCollect('always').some(isWritten)) return 'yes';
  if (keysThatCollect('unless-tuple').some(isWritten) && !isTuple) return 'yes';
  const switches = keysThatCollect('if-true').map((key) => switchOf(spec, key));
  return switches.find((answer) => answer === 'yes' || answer === 'maybe');
}

/** The keys that a decorator takes. */
export function keysOf(kind: Field['kind']): FieldKey[] {
  return ALL_KEYS.filter((key) => fieldKeyRule(key)?.on.includes(kind));
}

function keysThatCollect(way: KeyRule['collects']): FieldKey[] {
  return ALL_KEYS.filter((key) => fieldKeyRule(key)?.collects === way);
}

function reflectionOf(source: Source, { from }: Use): Field['reflection'] {
  if (from !== 'argclass/reflect') return 'none';
  const options = typesOf(source)?.options;
  return !options || (options.experimentalDecorators && options.emitDecoratorMetadata) ? 'working' : 'unavailable';
}

function isSetInConstructor(owner: Class, name: string): boolean {
  const isSet = (statement: TSESTree.Statement): boolean => {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return false;
    const { left } = statement.expression;
    if (left.type !== 'MemberExpression' || left.object.type !== 'ThisExpression') return false;
    return keyName(left.property, left.computed) === name;
  };
  return owner.body.body.some(
    (member) =>
      member.type === 'MethodDefinition' && member.kind === 'constructor' && member.value.body?.body.some(isSet),
  );
}
