import { lineage } from './lineage.js';
import type { Field, Schema } from './model.js';
import { forbid } from './schema-error.js';

/**
 * Throws for a variable's name that no shell would set, and where two names on one command line derive the same
 * variable, as `--deploy-force` and `deploy --force` do. Fields may share a variable that is written out.
 */
export function checkVariables(schema: Schema): void {
  const readers = new Map<string, Field>();
  for (const field of lineage(schema).flatMap((each) => each.fallbacks)) {
    const { env, label, spec, where } = field;
    if (!env) continue;
    const isSlip = env[0] === '$' || String(env).includes('=') || String(env).includes(' ');
    forbid(isSlip, where, `'${env}' is no variable's name; give one with no $ in front, space or =`);
    if (env === spec.env) continue;
    const first = readers.get(env) ?? field;
    forbid(first.label !== label, where, `${env} is taken by ${first.where}; give one its own \`env\``);
    readers.set(env, first);
  }
}
