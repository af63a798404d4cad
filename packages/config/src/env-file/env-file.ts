import { SchemaError, type AddOn } from 'argclass';
import { defineAddOn } from 'argclass/extend';
import { valuesFrom } from './values.js';

/**
 * For `@program({ use })`: reads environment variables from `.env` files, beneath the real ones and without changing
 * `process.env`. Every file of `search` that exists is read, and the first to set a variable wins.
 *
 * @example
 * envFile({ search: ['.env.local', '.env'] });
 */
export function envFile(
  spec: {
    readonly search?: readonly string[];
    /** Reads a file that is a named pipe, as some password managers make it. The program waits for its writer. */
    readonly pipes?: boolean;
  } = {},
): AddOn {
  const { search = ['.env'], pipes = false, ...others } = spec;
  const isPaths = Array.isArray(search) && search.every((file) => typeof file === 'string');
  if (!isPaths || typeof spec !== 'object' || Object.keys(others).length) {
    throw new SchemaError('envFile(): call it as envFile() or envFile({ search, pipes }), with an array of paths');
  }
  if (typeof pipes !== 'boolean') throw new SchemaError('envFile(): make `pipes` true or false');
  return defineAddOn({
    name: 'envFile()',
    supplyVariables: (invocation) => search.flatMap((path) => valuesFrom(path, invocation, pipes)),
  });
}
