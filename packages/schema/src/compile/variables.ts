import type { Field } from '../model/field.js';
import type { Schema } from '../model/schema.js';
import { lineage } from '../model/tree.js';
import { ensure } from '../schema-error.js';

/**
 * Throws for a variable's name that no shell would set, and where two names on one command line derive the same
 * variable, as `--deploy-force` and `deploy --force` do. Fields may share a variable that is written out.
 */
export function checkVariables(schema: Schema): void {
  const readers = new Map<string, Field>();
  // The parents have been checked, and matter again only to a name that is derived here.
  const derivesAny = schema.withVariables.some(({ derivedVariables }) => derivedVariables.length);
  for (const field of (derivesAny ? lineage(schema) : [schema]).flatMap((each) => each.withVariables)) {
    const { env, negativeEnv, derivedVariables, label, where } = field;
    ensure(env !== negativeEnv, where, `${env} cannot both set it and turn it off; rename one`);
    for (const name of [env, negativeEnv]) {
      if (!name) continue;
      ensure(!/^\$|[= ]/.test(name), where, `'${name}' is no variable's name; give one with no $ in front, space or =`);
      if (!derivedVariables.includes(name)) continue;
      const first = readers.get(name) ?? field;
      ensure(first.label === label, where, `${name} is taken by ${first.where}; give one its own \`env\``);
      readers.set(name, first);
    }
  }
}
