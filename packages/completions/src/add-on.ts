import { defineAddOn } from '@argclass/extend';
import { schemaBehind, withHooks } from '@argclass/extend/internal';
import { free, option, Options, type AddOn } from '@argclass/options';
import type { CommandLine, Steps } from '@argclass/parser';
import { offersFor } from './offers.js';
import { narrow, REQUEST, replyText, wordsIn } from './protocol.js';
import { scriptFor, SHELLS } from './script.js';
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
  const printers = new WeakSet<object>();
  const addOn = defineAddOn({
    name: 'completions()',
    options(catalogue) {
      const { printScript: help, shell: meta } = wordingIn(catalogue);
      return { completions: option({ choices: SHELLS, env: false, meta, help }) };
    },
    commands(catalogue) {
      const { printScript: help, shell: meta } = wordingIn(catalogue);
      const PrintScript = Options.define(
        { shell: free({ choices: SHELLS, env: false, meta, required: true }) },
        { help },
      );
      printers.add(PrintScript);
      return { completions: PrintScript };
    },
    answer({ command, commands: [program], options, valueOf }) {
      const [argument] = printers.has(schemaBehind(command).target) ? command.fields : [];
      const shell = argument ? (valueOf(argument) as typeof options.completions) : options.completions;
      return shell && scriptFor(schemaBehind(program), shell);
    },
  });
  return withHooks(addOn, { intercept: (line) => (line.argv[0] === REQUEST ? reply(line) : undefined) });
}

function* reply(line: CommandLine): Steps<string> {
  return replyText(narrow(yield* offersFor(line, wordsIn(line.env)), line.env));
}
