export { UsageError } from '@argclass/parser';
export type { Source, UsageErrorCode } from '@argclass/parser';
export {
  checkSchema,
  command,
  flag,
  flatten,
  free,
  lazy,
  option,
  program,
  SchemaError,
  subcommand,
  switches,
} from '@argclass/schema';
export type { AddOn, CommandOf, Validator, ValueType } from '@argclass/schema';
export type {
  CommandSpec,
  FlagSpec,
  FlattenSpec,
  FreeSpec,
  LazySpec,
  OptionSpec,
  ProgramSpec,
  SubcommandSpec,
  SwitchesSpec,
} from '@argclass/schema';
// With `declaration` on, the compiler must be able to name what `lazy` and the decorators return.
export type {
  CommandDecorator,
  FlagDecorator,
  Lazy,
  NestedDecorator,
  SwitchesDecorator,
  ValueDecorator,
} from '@argclass/schema';
export type { Catalogue, HelpField, HelpModel, HelpRow, Layout, Translation } from '@argclass/text';
export { match } from './chosen.js';
export { Options } from './options.js';
export { parse, tryParse, type ParseResult } from './parse.js';
export { around, type Next } from './run/around.js';
export { signalOf, type RunContext, type Runnable } from './run/context.js';
export { CliError, ExitCode } from './run/exit-codes.js';
export { sourceOf } from './source-of.js';
export { toArgv } from './arguments/to-argv.js';
