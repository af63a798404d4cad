import { free, option, Options, type AddOn } from '@argclass/options';
import { asAddOn, deepest, valueOf, type Hooks, type Parse, type Request } from '@argclass/parser';
import { declarationIn, rootOf } from '@argclass/schema';
import { answerTab } from './answer.js';
import { scriptFor } from './script.js';
import { REQUEST, SHELLS, type AnyShell } from './shells.js';
import { wordingIn } from './wording.js';

/**
 * Adds Tab completion, for `@program({ use })`. `--completions SHELL` prints the script for a shell, as does
 * `completions SHELL` in a program that has subcommands.
 *
 * @example
 * ```ts
 * export @program({ name: 'forge', use: [completions()] }) class Forge extends Options {}
 * ```
 */
export function completions(): AddOn {
  const name = 'completions()';
  const hooks: Hooks = {
    name,
    options(catalogue) {
      const { printScript: help, shell: meta } = wordingIn(catalogue);
      return { completions: declarationIn(option({ choices: SHELLS, env: false, meta, help }), name) };
    },
    commands(catalogue) {
      const { printScript: help, shell: meta } = wordingIn(catalogue);
      const shell = free({ choices: SHELLS, env: false, meta, required: true });
      return { completions: Options.define({ shell }, { help }) };
    },
    intercept: (line) => (line.argv[0] === REQUEST ? answerTab(line) : undefined),
    answer: (parse) => scriptRequest(parse, hooks),
  };
  return asAddOn(hooks);
}

/** The script for the shell that the subcommand or the option names, if one does. */
function scriptRequest(parse: Parse, hooks: Hooks): Request | undefined {
  const { schema } = deepest(parse);
  const root = rootOf(schema);
  const field = schema.entry?.addOn === hooks ? schema.frees[0] : root.fields.find(({ addOn }) => addOn === hooks);
  const shell = field && (valueOf(parse, field) as AnyShell | undefined);
  if (!shell) return undefined;
  const script = scriptFor(root, shell);
  return { kind: 'exit', text: () => script };
}
