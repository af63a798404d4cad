export { breakingChanges } from './changes/breaking-changes.js';
export { describe } from './describe.js';
export type { Description } from './description.js';
export { manPage, markdown } from './pages.js';
