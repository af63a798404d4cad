import { option, SchemaError, type AddOn } from 'argclass';
import { defineAddOn } from 'argclass/extend';
import { checkCall, checkCommand, watchServer } from './in-child.js';
import { LEVELS, nothingToServe } from './commands.js';
import { givenBeside, isOwnOption } from './launch.js';
import { serve } from './serve.js';
import { wordingIn } from './wording.js';

/** What `mcp` takes. */
export interface McpOptions {
  /** Says whether to serve a command that has an `effect`, by its path, such as `['tag', 'add']`. */
  readonly include?: (path: readonly string[]) => boolean;
}

/**
 * For `@program({ use })`: `--mcp` serves each command that has an `effect` as a Model Context Protocol tool, over
 * standard input and output. The program must run through `main`, and needs `@modelcontextprotocol/server`.
 *
 * @example
 * ```ts
 * export @program({ name: 'tasks', use: [mcp()] }) class Tasks extends Options {}
 * ```
 */
export function mcp(options: McpOptions = {}): AddOn {
  const { include = () => true, ...others } = Object(options) as McpOptions;
  if (typeof options !== 'object' || typeof include !== 'function' || Object.keys(others).length) {
    throw new SchemaError("mcp(): call it as mcp(), or as mcp({ include: (path) => path[0] === 'list' })");
  }
  return defineAddOn({
    name: 'mcp()',
    options(catalogue) {
      const { serve: help, level: meta } = wordingIn(catalogue);
      return { mcp: option({ choices: LEVELS, bare: 'write', env: false, meta, help }) };
    },
    check(program) {
      if (!program.fields.some(isOwnOption)) {
        throw new SchemaError('mcp(): the program has an option --mcp of its own; rename that');
      }
      // What is below the root is known only under `--mcp`, when all of it is loaded.
      if (!program.effect && !program.subcommands.length) throw nothingToServe();
    },
    answer(invocation) {
      const level = invocation.options.mcp;
      checkCommand(invocation, level !== undefined);
      if (level === undefined) return undefined;
      if (!invocation.canWait) throw new SchemaError('mcp(): --mcp needs a program that runs through main()');
      const fixed = givenBeside(invocation);
      return (context) => serve({ invocation, level, include, fixed }, context);
    },
    afterParse: checkCall,
    beforeRun: watchServer,
  });
}
