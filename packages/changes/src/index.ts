export { breakingChanges } from './breaking-changes.js';
