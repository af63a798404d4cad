import { free, Options } from '@argclass/options';
import { peek, type Hooks, type Parse, type Steps } from '@argclass/parser';
import type { AddOn } from '@argclass/schema';
import { offersFor } from './offers.js';
import { REQUEST, replyText, wordsIn } from './protocol.js';
import { scriptFor, SHELLS, type Shell } from './script.js';

const help = 'print a script for Tab completion';

/**
 * Adds Tab completion, for `@program({ use })`. `--completions SHELL` prints the script for a shell, as does
 * `completions SHELL` in a program that has subcommands.
 */
export function completions(): AddOn {
  const shell = { choices: SHELLS, meta: 'SHELL', env: false };
  const PrintScript = Options.define({ shell: free({ ...shell, required: true }) }, { help });
  const hooks: Hooks = {
    options: { completions: { ...shell, help } },
    commands: { completions: PrintScript },
    start: (parse) => (peek(parse.cursor, false) === REQUEST ? answer(parse) : undefined),
    read(parse) {
      const [root, below] = parse.scopes;
      const binding =
        below?.schema.target === PrintScript
          ? below.bindings[0]
          : root!.bindings.find((each) => each?.field.builtIn && each.field.key === 'completions');
      const chosen = binding?.items.at(-1) as Shell | undefined;
      if (chosen && !parse.asked) printInstead(parse, () => scriptFor(root!.schema, chosen));
    },
  };
  return { '~addOn': hooks };
}

/** Answers a script's request, and leaves nothing in the rest of this parse that could fail or run. */
function* answer(parse: Parse): Steps {
  const { cursor } = parse;
  while (peek(cursor, false) !== undefined) cursor.index++;
  const reply = replyText(yield* offersFor(parse, wordsIn(parse.env)));
  printInstead(parse, () => reply);
  parse.observe = () => undefined;
}

/** Asks for a text in place of a run. Variables and other add-ons' files have no bearing on it. */
function printInstead(parse: Parse, text: () => string): void {
  parse.asked = { kind: 'exit', text };
  parse.hooks = [];
}
