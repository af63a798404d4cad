import { checkDescription, someCommandFrom, type CommandDescription, type Description } from '@argclass/description';
import { escapeControls } from '@argclass/text';
import { rootNode, takesPositionals } from './command-node.js';
import { compareCommands } from './commands.js';
import { compareFields } from './fields.js';
import { compareNames } from './names.js';
import { compareNewNames } from './new-names.js';
import { pairUp, type Pair } from './pair.js';
import { comparePositionals } from './positionals.js';
import { compareRelations } from './relations.js';
import { compareRules } from './rules.js';

const COMPARISONS = [
  compareNames,
  compareNewNames,
  compareFields,
  comparePositionals,
  compareRules,
  compareRelations,
  compareCommands,
];

/**
 * A sentence for each change between two descriptions that can break a script, behind the command that it is in.
 * It throws a `TypeError` for a description that is malformed or from a later release.
 */
export function breakingChanges(before: Description, after: Description): string[] {
  checkDescription(before, '`before`');
  checkDescription(after, '`after`');
  const changes = new Set<string>();
  const reported = new Map<object, Set<string>>();
  const add = (path: readonly string[], message: string): void => {
    const command = [before.name ?? [], path].flat().join(' ');
    changes.add(escapeControls(command ? `${command}: ${message}` : message));
  };
  const visit = (pair: Pair): void => {
    for (const compare of COMPARISONS) {
      compare(pair, (subject, message) => {
        const messages = reported.get(subject) ?? new Set();
        if (!messages.has(message)) add(pair.before.path, message);
        reported.set(subject, messages.add(message));
      });
    }
    pair.children.forEach(visit);
  };

  for (const message of programChanges(before, after)) add([], message);
  visit(pairUp(rootNode(before), rootNode(after)));
  return [...changes];
}

function* programChanges(before: Description, after: Description): Generator<string> {
  if (before.name !== null && after.name !== null && before.name !== after.name) {
    yield `the program is now named ${after.name}`;
  }
  if (before.syntax !== after.syntax) yield `the syntax changed from '${before.syntax}' to '${after.syntax}'`;
  if (before.longOnly && !after.longOnly) yield 'long names no longer work with one dash';
  if (!before.longOnly && after.longOnly) yield 'short names can no longer be joined, as in -ab or -oFILE';
  if (before.abbreviations && !after.abbreviations) yield 'long names can no longer be abbreviated';
  if (before.usageExitCode !== after.usageExitCode) {
    yield `a usage error now exits with ${after.usageExitCode}, not ${before.usageExitCode}`;
  }
  if (before.configFiles && !after.configFiles) yield 'config files are no longer read';
  if (before.responseFiles && !after.responseFiles) yield 'response files are no longer read';
  if (before.responseFiles && after.responseFiles && before.responseFileSyntax !== after.responseFileSyntax) {
    yield 'response files are now read in another syntax';
  }
  if (!before.responseFiles && after.responseFiles && someCommandFrom(before.command, takesWordsThatExpand)) {
    yield 'a positional that starts with @ now names a response file';
  }
}

function takesWordsThatExpand(command: CommandDescription): boolean {
  return takesPositionals(command) || command.fields.some(({ greedy }) => greedy);
}
