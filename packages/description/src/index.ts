export type { Preset } from '@argclass/tree';
export { checkDescription } from './check-description.js';
export { describe } from './describe.js';
export type * from './description.js';
export { hasStandalone, someCommandFrom } from './walk.js';
