// This keeps the entry's part of the catalogue in its declarations.
import './wording.js';

export { completions } from './add-on.js';
export { completionScript } from './script.js';
export type { Shell } from './shells.js';
