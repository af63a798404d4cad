// Checks that every word that chose a command still chooses it, and that no other word has come to choose one.
import type { FieldDescription } from '@argclass/description';
import { defaultChain, defaultEntryOf, externalOf, freeFor, freesOf, greedyOptionsAt } from './command-node.js';
import { namedSubcommands, subcommandNamed, type CommandNode } from './command-node.js';
import { isDigit } from './meanings.js';
import { subcommandAfter, type Pair, type Report } from './pair.js';
import { mayAccept } from './types.js';

/** From the least harm to the most. */
const EFFECTS = ['read', 'write', 'destructive'];

/** Reports the changes to a command's subcommands, and to what it does when none is named. */
export function compareCommands(pair: Pair, report: Report): void {
  for (const changes of [lostNames, takenWords, externalChanges, unnamedChanges, emptyLineChanges, effectChanges]) {
    for (const message of changes(pair)) report(pair.before.command, message);
  }
}

function* lostNames({ before, after }: Pair): Generator<string> {
  for (const old of namedSubcommands(before)) {
    const next = subcommandAfter(old, after);
    for (const name of next ? [old.name, ...old.aliases] : [old.name]) {
      const now = subcommandNamed(after, name);
      const what = `the ${name === old.name ? 'command' : 'alias'} '${name}'`;
      if (!now) yield `${what} is gone${next ? `; use '${next.name}'` : ''}`;
      else if (now !== next) yield `${what} now runs '${now.name}', not '${old.name}'`;
    }
  }
}

/** New names of commands that were words for something else, such as a default command or the built-in `help`. */
function* takenWords({ before, entered }: Pair): Generator<string> {
  const hadCommands = before.command.subcommands.length > 0;
  for (const node of entered) {
    const words = namedSubcommands(node).flatMap(({ name, aliases }) => [name, ...aliases]);
    const gainsHelp = node.command.subcommands.length > 0 && !hadCommands;
    for (const word of new Set(gainsHelp ? [...words, 'help'] : words)) {
      if (subcommandNamed(before, word)) continue;
      const meaning = hadCommands && word === 'help' ? 'asked for help' : oldMeaningOf(word, before);
      if (meaning) yield `'${word}' now names a command, where it ${meaning}`;
    }
  }
}

function oldMeaningOf(word: string, before: CommandNode): string | undefined {
  for (const node of defaultChain(before)) {
    if (subcommandNamed(node, word)) return `ran '${[...node.path, word].join(' ')}'`;
    if (externalOf(node)) return 'was an external command';
    const taker = wordTakersIn(node, before).find((field) => mayAccept(field, word));
    if (taker) return `was a value for ${taker.label}`;
  }
  const greedy = greedyOptionsAt(before).find((field) => mayAccept(field, word));
  return greedy && `was a value for ${greedy.label}`;
}

/** A command's positionals that compete with the names of `top`'s subcommands. Those that come before them do not. */
function wordTakersIn(node: CommandNode, top: CommandNode): FieldDescription[] {
  const comeFirst = node === top && node.command.subcommands.length > 0;
  const afterDashes = freeFor('afterDashes', node);
  return comeFirst ? [] : [...freesOf(node), ...(afterDashes ? [afterDashes] : [])];
}

function* externalChanges({ before, entered }: Pair): Generator<string> {
  const was = externalOf(before)?.external;
  const now = entered.map(externalOf).find(Boolean)?.external;
  if (was && !now) yield 'external commands are no longer accepted';
  if (was === 'all' && now === 'some') yield 'only some external commands are now accepted';
  const hadUseForWords = defaultChain(before).some((node) => {
    const readsAgain = node.command.subcommands.length > 0 || [...node.names.keys()].some(isDigit);
    return (node !== before && readsAgain) || wordTakersIn(node, before).length > 0;
  });
  // A name that `accepts` refused went to the default command, and it cannot be seen which those were.
  const takesMore = (!was && !!now) || (was === 'some' && now === 'all');
  if (takesMore && hadUseForWords) yield 'an argument that names no command is now an external command';
}

/** What happens when the line names no subcommand. */
function* unnamedChanges({ before, after }: Pair): Generator<string> {
  const [was, now] = [defaultEntryOf(before), defaultEntryOf(after)];
  if (was && !now) yield `'${was.name}' is no longer the default command`;
  if (was && now && subcommandAfter(was, after) !== now) {
    yield `the default command changed from '${was.name}' to '${now.name}'`;
  }
  if (was || before.command.subcommandRequired) return;
  if (after.command.subcommandRequired) yield 'a command is now required';
  if (now) yield `'${now.name}' now runs when no command is named`;
}

function* emptyLineChanges({ before: { command: old }, entered }: Pair): Generator<string> {
  const next = entered.find(({ command }) => command.helpWhenEmpty)?.command;
  const needsWord = ({ required, env, negativeEnv }: FieldDescription): boolean => required && !env && !negativeEnv;
  const neededWords = old.fields.some(needsWord) || old.subcommandRequired;
  const wasRefused = old.helpWhenEmpty ? !!old.emptyIsError : neededWords;
  if (wasRefused) return;
  if (next?.emptyIsError) yield 'it is now an error to give no arguments';
  else if (old.helpWhenEmpty && !next) yield 'help is no longer printed when there are no arguments';
  else if (!old.helpWhenEmpty && next) yield 'help is now printed when there are no arguments';
}

/** `mcp()` serves a command by its effect, and `prompts()` wants `--yes` for one that is destructive. */
function* effectChanges({ before, after }: Pair): Generator<string> {
  const [was, now] = [before.command.effect, after.command.effect];
  const mayNeedYes = ({ command, names }: CommandNode): boolean =>
    command.effect === 'destructive' && names.has('--yes');
  if (was && !now) yield `no longer has the effect '${was}'`;
  else if (was && now && EFFECTS.indexOf(now) > EFFECTS.indexOf(was)) yield `its effect is now '${now}', not '${was}'`;
  else if (mayNeedYes(after) && !mayNeedYes(before)) yield 'is destructive, and may now need --yes';
}
