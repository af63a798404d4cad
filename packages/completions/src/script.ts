import { SchemaError } from '@argclass/options';
import { identityOf } from '@argclass/options/internal';
import { schemaOf, type Schema } from '@argclass/schema';
import { bash } from './scripts/bash.js';
import { elvish } from './scripts/elvish.js';
import { fish } from './scripts/fish.js';
import { nushell } from './scripts/nushell.js';
import { powershell } from './scripts/powershell.js';
import { zsh } from './scripts/zsh.js';
import { SHELLS, type AnyShell, type Shell } from './shells.js';

type Script = (name: string, id: string) => string;

const SCRIPTS: Record<AnyShell, Script> = { bash, zsh, fish, nushell, powershell, elvish };

/** The script that `--completions SHELL` prints, with no final newline. The class must `use` `completions()`. */
export function completionScript(target: new () => object, shell: Shell | 'elvish'): string {
  if (!SHELLS.includes(shell)) throw new TypeError(`shell must be one of ${SHELLS.join(', ')}`);
  const schema = schemaOf(target);
  if (!schema.fields.some((field) => field.builtIn && field.key === 'completions')) {
    throw new SchemaError(`${schema.where}: nothing would answer the script; add completions() to \`use\``);
  }
  return scriptFor(schema, shell);
}

/** The script for a program. Its name is all that goes into it, and only a name that no shell gives a meaning. */
export function scriptFor(schema: Schema, shell: AnyShell): string {
  const { name } = identityOf(schema);
  // A literal with Unicode properties would cost every run its start-up time, even unused.
  if (!new RegExp('^[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.+:@-]*$', 'u').test(name)) {
    throw new SchemaError(
      `${schema.where}: a shell cannot complete ${JSON.stringify(name)}; make \`name\` the command's name, one plain word`,
    );
  }
  // `a-b` and `a_b` must not share a function.
  const id = '_argclass_' + name.replace(/[^a-z0-9]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`);
  return SCRIPTS[shell](name, id);
}
