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
} from '@argclass/schema';
export type { AddOn, CommandOf, HelpField, HelpModel, HelpRow, Layout, Validator, ValueType } from '@argclass/schema';
// With `declaration` on, the compiler must be able to name what `lazy` and the decorators return.
export type { CommandDecorator, FlagDecorator, Lazy, NestedDecorator, ValueDecorator } from '@argclass/schema';
export { match } from './chosen.js';
export { CliError, ExitCode } from './exit-codes.js';
export { Options } from './options.js';
export { parse, tryParse, type ParseResult } from './parse.js';
export type { RunContext, Runnable } from './run.js';
export { sourceOf } from './source-of.js';
export { toArgv } from './to-argv.js';
