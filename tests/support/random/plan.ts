// A program as plain data. It is JSON, so that it can be printed, changed, and built again in a child process.

/** What a decorator is given, with a name or a mark in place of what JSON cannot hold. `keys.ts` builds those. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the keys are drawn at run time
export type Spec = Record<string, any>;

/** One field. */
export interface FieldPlan {
  kind: 'flag' | 'option' | 'free' | 'switches' | 'flatten';
  /** `f` and a number that no other field of the program has. A renamed field keeps the number. */
  key: string;
  spec: Spec;
  /** The names of each switch, by its value. */
  flags?: Record<string, Spec>;
  /** The class that is flattened. */
  nested?: Plan;
}

/** One class, with those beneath it. */
export interface Plan {
  spec: Spec;
  fields: FieldPlan[];
  commands: Record<string, Plan>;
  commandSpec: Spec;
}

/** There are few names to choose from, so that they often meet. */
export const LONGS = ['all', 'also', 'bar', 'base', 'bases', 'a', 'no-all', 'verbose', 'ab'];
export const SHORTS = ['a', 'b', 'A', 'h', '1', 'e', 'N'];
export const COMMANDS = ['go', 'run', 'x'];
export const SWITCHES = ['x', 'y', 'upSide'];
export const VARIABLES = ['ONE', 'TWO'];
export const VALUES = ['1', '7', '-1', 'x', 'X', 'y', '', '1,7', 'false'];

/** The command that takes the names which are no other's. */
export const EXTERNAL = 'plugin';

export const emptyPlan = (): Plan => ({ spec: {}, fields: [], commands: {}, commandSpec: {} });

/** A command and all those beneath it. */
export function plansIn(plan: Plan): Plan[] {
  return [plan, ...Object.values(plan.commands).flatMap(plansIn)];
}

/** A command's fields as they act: with the defaults of their class, and with flattened ones in their holder's place. */
export function fieldsOf(plan: Plan): (FieldPlan & { holder?: FieldPlan })[] {
  const { negatable, multi } = plan.spec.fields ?? {};
  return plan.fields.flatMap((field) => {
    const { kind, spec, nested } = field;
    if (nested) return fieldsOf(nested).map((each) => ({ ...each, holder: field }));
    if (kind === 'flag' && negatable) return { ...field, spec: { negatable, ...spec } };
    const takesMulti = (kind === 'option' || kind === 'free') && spec.default === undefined && !spec.required;
    return takesMulti && multi ? { ...field, spec: { multi, ...spec } } : field;
  });
}

/** Whether a field is one of the positionals that are filled in order. */
export const isPositional = ({ kind, spec }: FieldPlan) => kind === 'free' && !spec.afterDashes && !spec.unknown;

export const isRequired = ({ spec }: FieldPlan) => !!(spec.required || spec.minCount);

/** The keys of the fields that a field overrides, or is overridden by. */
export function rivalsOf({ key, spec }: FieldPlan, fields: FieldPlan[]): string[] {
  return [
    ...(spec.overrides ?? []),
    ...fields.filter((each) => each.spec.overrides?.includes(key)).map((each) => each.key),
  ];
}

/** The fields that imply a value for a field. */
export function causesOf({ key }: FieldPlan, fields: FieldPlan[]) {
  return fields.filter(({ spec }) => key in (spec.implies ?? {}));
}

/** What each field of an instance holds, at any depth, by its key. */
export function valuesIn(instance: object | undefined): Record<string, unknown> {
  const entries = Object.entries(instance ?? {}).flatMap(([key, value]) =>
    key === 'command' || typeof value?.helpRequested === 'function' ? Object.entries(valuesIn(value)) : [[key, value]],
  );
  return Object.fromEntries(entries);
}
