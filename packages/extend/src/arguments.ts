import { wordsForInputs } from '@argclass/options/internal';
import type { InputPart } from '@argclass/parser';
import { lineage, type Env } from '@argclass/schema';
import type { CommandModel, FieldModel } from './model.js';
import { fieldBehind, schemaBehind } from './views.js';

/**
 * The arguments that choose a command and give its fields, and its parents', exactly these inputs. No input can turn
 * into an option, a command or a response file: where no arguments would do, it throws a `UsageError`. `env` has the
 * variables that they will be read with, since those can change which field a positional goes to.
 */
export function argumentsFor(
  command: CommandModel,
  inputs: ReadonlyMap<FieldModel, readonly InputPart[]>,
  env: Env = {},
): string[] {
  const schema = schemaBehind(command);
  const fields = lineage(schema).flatMap((each) => each.fields);
  const wanted = new Map([...inputs].map(([model, parts]) => [fieldBehind(model), parts]));
  if ([...wanted.keys()].some((field) => !fields.includes(field))) {
    throw new TypeError('argumentsFor takes only fields of the command and of its parents');
  }
  return wordsForInputs(schema, wanted, env);
}
