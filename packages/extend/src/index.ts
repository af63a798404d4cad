// This keeps the entry's parts of the catalogue in its declarations.
import '@argclass/files';
import '@argclass/json';

export { usageError } from './errors.js';
export { readTextFile } from '@argclass/files';
export type { FieldInput, InputPart } from '@argclass/parser';
export { refuse } from '@argclass/schema';
export type {
  JsonSchema,
  Output as ValueOf,
  ValidatorSpec,
  ValueContext,
  ValueTypeSpec,
  WordType as ArgumentType,
} from '@argclass/schema';
export { printable, quoteArgument, quoteForShell, type Phrase } from '@argclass/text';
export { defineAddOn } from './add-on.js';
export type { AddOnSpec, ConfigValue, Gaps, VariableValue } from './add-on-spec.js';
export { argumentsFor } from './arguments.js';
export type { Invocation } from './invocation.js';
export { inputFromJson, jsonSchemaOf } from './json.js';
export type { CommandModel, FieldModel, SubcommandModel } from './model.js';
export { undoneBy } from './undone.js';
export { defineValidator, defineValueType, valueTypeOf } from './value-types.js';
