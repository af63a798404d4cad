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
export function envFile(spec: { readonly search?: readonly string[] } = {}): AddOn {
  const { search = ['.env'], ...others } = spec;
  const isPaths = Array.isArray(search) && search.every((file) => typeof file === 'string');
  if (!isPaths || typeof spec !== 'object' || Object.keys(others).length) {
    throw new SchemaError('envFile(): call it as envFile() or envFile({ search }), with an array of paths');
  }
  return defineAddOn({
    name: 'envFile()',
    supplyVariables: (invocation) => search.flatMap((path) => valuesFrom(path, invocation)),
  });
}
