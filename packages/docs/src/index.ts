// This keeps the entry's part of the catalogue in its declarations.
import './wording.js';

export { breakingChanges } from './changes/breaking-changes.js';
export { configSchema } from './config-schema/config-schema.js';
export { describe } from './describe.js';
export type { Description } from './description.js';
export { manPage, markdown } from './pages.js';
