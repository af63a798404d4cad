// From a call's input to the command line of its child.
import { UsageError, type Catalogue } from 'argclass';
import { argumentsFor, inputFromJson, printable, type FieldModel, type InputPart } from 'argclass/extend';
import { noteFor } from './in-child.js';
import type { Inputs } from './launch.js';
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
  const given = inputsOf(tool, input);
  const inputs = new Map([...consentFor(tool), ...tool.fixed, ...given]);
  const words = argumentsFor(command, inputs, launch.invocation.env);
  const fields = lineage.flatMap((each) => each.fields);
  const places = [...given.keys()].map((field) => fields.indexOf(field));
  return { words, env: noteFor({ server, path: command.path, given: places }) };
}

function inputsOf(tool: Tool, input: Readonly<Record<string, unknown>>): Inputs {
  const { catalogue } = tool.launch.invocation;
  const inputs = new Map<FieldModel, InputPart[]>();
  const namesUsed = new Map<FieldModel, string>();
  for (const [name, value] of Object.entries(input)) {
    const field = fieldNamed(tool, name);
    // Some clients send every property, with `null` for those that the model left out.
    if (value === null) continue;
    const other = namesUsed.get(field);
    if (other !== undefined) throw new UsageError(wordingIn(catalogue).givenTwice(printable(other), printable(name)));
    namesUsed.set(field, name);
    inputs.set(field, partsOf(field, name, value, catalogue));
  }
  return inputs;
}

function fieldNamed({ properties, spellings, launch }: Tool, name: string): FieldModel {
  const field = properties.get(name) ?? spellings.get(name);
  if (field) return field;
  // A field that is kept from the agent gets the same answer as one that does not exist.
  const { catalogue } = launch.invocation;
  const hint = properties.size ? catalogue.hints.chooseFrom([...properties.keys()]) : undefined;
  throw new UsageError(wordingIn(catalogue).unknownProperty(printable(name)), { hint });
}

function partsOf(field: FieldModel, name: string, value: unknown, catalogue: Catalogue): InputPart[] {
  const wording = wordingIn(catalogue);
  const parts = inputFromJson(field, value, catalogue);
  for (const text of parts.map(String)) {
    const refusal = (reason: string): UsageError =>
      new UsageError(catalogue.errors.invalidValue(printable(text), name, reason));
    // The system ends an argument at a NUL, and UTF-8 has no form for a lone surrogate.
    if (text.includes('\0')) throw refusal(wording.hasNul);
    if (/\p{Surrogate}/u.test(text)) throw refusal(wording.hasLoneSurrogate);
  }
  return parts;
}

/** Whoever started `--mcp=destructive` has answered the question that `prompts()` would ask. */
function consentFor({ command, lineage }: Tool): [FieldModel, InputPart[]][] {
  if (command.effect !== 'destructive') return [];
  const flags = lineage[0]?.fields.filter(({ kind }) => kind === 'flag') ?? [];
  // Where the root has a `--yes` of its own, the add-on's flag has no name and that one does its job.
  const asks = flags.some(({ isForAddOn, key }) => isForAddOn && key === 'yes');
  return flags.filter(({ names }) => asks && names.includes('--yes')).map((flag) => [flag, [true]]);
}
