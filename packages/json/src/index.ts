// This keeps the package's part of the catalogue in the declarations of the entries that use it.
import './wording.js';

export { fieldSchema } from './field-schema.js';
export * from './from-data.js';
export { partsFromJson } from './from-json.js';
