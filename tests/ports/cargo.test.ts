import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryParse } from 'argclass';
import { Add, Build, Cargo, New, Other, Run, Test } from './cargo.js';

/** What the real cargo did with each line. `record-cargo.mjs` writes it. */
const recorded: Record<string, string> = JSON.parse(readFileSync(join(__dirname, 'cargo-lines.json'), 'utf8')).lines;

const KNOWN_DIFFERENCES: Record<string, string> = { 'add -n --path ../dep --tag v1': 'refused' };

const profileOf = ({ release, profile }: Build | Run | Test) => profile ?? (release ? 'release' : 'dev');

/** What a program of the recorded package would print. It has the features a, b and c, and c is the default. */
function report(name: string, command: Run | Test, args: readonly (string | undefined)[]) {
  const { features, allFeatures, noDefaultFeatures } = command.selection;
  const isOn = (each: string) => allFeatures || features.includes(each) || (each === 'c' && !noDefaultFeatures);
  return `${name} (${profileOf(command)}; ${['a', 'b', 'c'].filter(isOn).join(' ')}) [${args.filter(Boolean).join(' ')}]`;
}

/** What a cargo that was built on the port would do. */
function outcomeOf(words: readonly string[]): string {
  const result = tryParse(Cargo, words, { env: {} });
  if (!result.ok) return 'refused';
  if (result.value.helpRequested()) return `help ${/^Usage: (cargo( [a-z]+)?)/m.exec(result.value.helpText())?.[1]}`;
  const { command } = result.value;
  if (command instanceof Run) return report('run', command, command.args);
  if (command instanceof Test) return report('test', command, [command.name, ...command.args]);
  if (command instanceof Build) return `built (${profileOf(command)})`;
  if (command instanceof New) return `new ${command.kind} ${command.edition}`;
  if (command instanceof Add) {
    return `add to ${command.optional ? 'optional ' : ''}${command.table ? command.table + '-' : ''}dependencies`;
  }
  if (!(command instanceof Other)) throw new Error('nothing was recorded of this command');
  // Another program gets the arguments, and for a toolchain that is another cargo.
  return command.name.startsWith('+') ? outcomeOf(command.args) : `${command.name} [${command.args.join(' ')}]`;
}

test.each(Object.entries(recorded))('cargo %s: %s', (line, real) => {
  expect(KNOWN_DIFFERENCES[line]).not.toBe(real);
  expect(outcomeOf(line.split(' '))).toBe(KNOWN_DIFFERENCES[line] ?? real);
});
