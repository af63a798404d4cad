// From a call's input to the command line of its child.
import { UsageError } from 'argclass';
import { argumentsFor, inputFromJson, printable, type FieldModel, type InputPart } from 'argclass/extend';
import { noteFor } from './in-child.js';
import type { Tool } from './tool.js';
import { wordingIn } from './wording.js';

/** What a child is started with. */
export interface CommandLine {
  readonly words: readonly string[];
  /** The variables to add to the server's. */
  readonly env: Readonly<Record<string, string>>;
}

/** The command line for a call. It throws a `UsageError` for input that is not the tool's, or cannot be passed. */
export function commandLineFor(tool: Tool, input: Readonly<Record<string, unknown>>, server: number): CommandLine {
  const { command, lineage, launch } = tool;
  const given = new Map(Object.entries(input).map(([name, value]) => inputOf(tool, name, value)));
  const inputs = new Map([...consentFor(tool), ...tool.fixed, ...given]);
  const words = argumentsFor(command, inputs, launch.invocation.env);
  const fields = lineage.flatMap((each) => each.fields);
  const places = [...given.keys()].map((field) => fields.indexOf(field));
  return { words, env: noteFor({ server, path: command.path, given: places }) };
}

function inputOf({ properties, launch }: Tool, name: string, value: unknown): [FieldModel, InputPart[]] {
  const { catalogue } = launch.invocation;
  const wording = wordingIn(catalogue);
  const field = properties.get(name);
  if (!field) {
    // A field that is kept from the agent gets the same answer as one that does not exist.
    const hint = properties.size ? catalogue.hints.chooseFrom([...properties.keys()]) : undefined;
    throw new UsageError(wording.unknownProperty(printable(name)), { hint });
  }
  const parts = inputFromJson(field, value, catalogue);
  for (const text of parts.map(String)) {
    const refusal = (reason: string): UsageError =>
      new UsageError(catalogue.errors.invalidValue(printable(text), name, reason));
    // The system ends an argument at a NUL, and UTF-8 has no form for a lone surrogate.
    if (text.includes('\0')) throw refusal(wording.hasNul);
    if (/\p{Surrogate}/u.test(text)) throw refusal(wording.hasLoneSurrogate);
  }
  return [field, parts];
}

/** Whoever started `--mcp=destructive` has answered the question that `prompts()` would ask. */
function consentFor({ command, lineage }: Tool): [FieldModel, InputPart[]][] {
  if (command.effect !== 'destructive') return [];
  const flags = lineage[0]?.fields.filter(({ kind }) => kind === 'flag') ?? [];
  // Where the root has a `--yes` of its own, the add-on's flag has no name and that one does its job.
  const asks = flags.some(({ isForAddOn, key }) => isForAddOn && key === 'yes');
  return flags.filter(({ names }) => asks && names.includes('--yes')).map((flag) => [flag, [true]]);
}
