// Checks that every word that chose a command still chooses it, and that no other word has come to choose one.
import { subcommandAfter, type Pair, type Report } from './pair.js';
import { defaultChain, freesOf, subcommandNamed, type Scope } from './scope.js';

/** Reports the changes to a command's subcommands, and to what it does when none is named. */
export function compareCommands(pair: Pair, report: Report): void {
  for (const changes of [lostNames, takenWords, unnamedChanges]) {
    for (const message of changes(pair)) report(pair.before.command, message);
  }
}

function* lostNames({ before, after }: Pair): Generator<string> {
  for (const old of before.command.subcommands) {
    const next = subcommandAfter(old, after);
    for (const name of next ? [old.name, ...old.aliases] : [old.name]) {
      const now = subcommandNamed(after, name);
      const what = `the ${name === old.name ? 'command' : 'alias'} '${name}'`;
      if (!now) yield `${what} is gone${next ? `; use '${next.name}'` : ''}`;
      else if (now !== next) yield `${what} now runs '${now.name}', not '${old.name}'`;
    }
  }
}

/** New names of commands that were words for a default command or for the built-in `help`. */
function* takenWords({ before, entered }: Pair): Generator<string> {
  const chain = defaultChain(before);
  const hadCommands = before.command.subcommands.length > 0;
  for (const { command } of entered) {
    const words = command.subcommands.flatMap(({ name, aliases }) => [name, ...aliases]);
    for (const word of new Set(words.length && !hadCommands ? [...words, 'help'] : words)) {
      if (subcommandNamed(before, word)) continue;
      const meaning = hadCommands && word === 'help' ? 'asked for help' : meaningIn(chain, word);
      if (meaning) yield `'${word}' now names a command, where it ${meaning}`;
    }
  }
}

function meaningIn(chain: readonly Scope[], word: string): string | undefined {
  const owner = chain.find((scope) => subcommandNamed(scope, word));
  if (owner) return `ran '${[...owner.path, word].join(' ')}'`;
  const frees = freesOf(chain.at(-1)!);
  const taker = frees.find(({ types: [type] }) => type!.choices?.includes(word) ?? true);
  return taker && `was a value for ${taker.label}`;
}

/** What happens when the line names no subcommand. */
function* unnamedChanges({ before, after, entered }: Pair): Generator<string> {
  const { command: old } = before;
  const { command: next } = after;
  const was = old.defaultSubcommand;
  const now = next.defaultSubcommand;
  if (was !== null) {
    const successor = subcommandAfter(subcommandNamed(before, was)!, after);
    if (now === null) yield `'${was}' is no longer the default command`;
    else if (successor?.name !== now) yield `the default command changed from '${was}' to '${now}'`;
  } else if (!old.subcommandRequired) {
    if (next.subcommandRequired) yield 'a command is now required';
    if (now !== null) yield `'${now}' now runs when no command is named`;
  }

  const helpsNow = entered.some(({ command }) => command.helpWhenEmpty);
  const neededWords = old.fields.some(({ required, env }) => required && env === null) || old.subcommandRequired;
  if (old.helpWhenEmpty && !helpsNow) yield 'help is no longer printed when there are no arguments';
  if (!old.helpWhenEmpty && helpsNow && !neededWords) yield 'help is now printed when there are no arguments';
}
