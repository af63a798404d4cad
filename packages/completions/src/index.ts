// This keeps the entry's part of the catalogue in its declarations.
import './wording.js';

export { completions } from './add-on.js';
export { completionScript, type Shell } from './script.js';
