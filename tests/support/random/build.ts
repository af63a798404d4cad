// From a plan to its class.
import { checkSchema, command, flag, flatten, free, option, Options, SchemaError, switches } from 'argclass';
import { KEYS, type KeyEntry } from './keys.js';
import type { FieldPlan, Plan, Spec } from './plan.js';

// The plan decides the keys at run time, so the compiler's checks of a spec have nothing to work on.
const DECORATORS = { flag, option, free, switches, flatten, command } as unknown as Record<
  string,
  (...given: unknown[]) => never
>;

/** A program that has been built. */
export interface Built {
  target: typeof Options;
  /** The class of each command and of each flattened class. */
  classes: Map<Plan, typeof Options>;
}

/** Whether an external command with `accepts` takes a name. */
export const isAccepted = (name: string) => !['7', '1', 'help'].includes(name);

/** Builds a program. `rootKeys` are further keys for its root, such as add-ons. */
export function build(root: Plan, rootKeys: Spec = {}): Built {
  const classes: Built['classes'] = new Map();

  function define(plan: Plan): typeof Options {
    const fields = plan.fields.map((field) => [field.key, definitionOf(field)]);
    const members = Object.entries(plan.commands).map(([name, each]) => [name, define(each)]);
    if (members.length) fields.push(['command', DECORATORS.command(Object.fromEntries(members), commandSpecOf(plan))]);
    const spec = { ...plan.spec, ...(plan === root && rootKeys) };
    classes.set(plan, Options.define(Object.fromEntries(fields), spec) as typeof Options);
    return classes.get(plan)!;
  }

  function definitionOf({ kind, spec, flags, nested }: FieldPlan) {
    const first = nested ? define(nested) : flags;
    return DECORATORS[kind](...(first ? [first] : []), specOf(spec));
  }

  return { target: define(root), classes };
}

function specOf(planned: Spec): Spec {
  const entries = Object.entries(planned).map(([key, value]) => {
    const entry = KEYS[key as keyof typeof KEYS] as KeyEntry | undefined;
    return [key, entry?.build ? entry.build(value as never) : value];
  });
  return Object.fromEntries(entries);
}

function commandSpecOf({ commandSpec }: Plan): Spec {
  const { external } = commandSpec;
  return { ...commandSpec, external: external && { ...external, accepts: external.accepts ? isAccepted : undefined } };
}

/** Whether argclass finds no mistake in a plan. */
export function compiles(plan: Plan) {
  try {
    checkSchema(build(plan).target);
    return true;
  } catch (error) {
    if (error instanceof SchemaError) return false;
    throw error;
  }
}
