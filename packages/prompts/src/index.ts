// This keeps the entry's part of the catalogue in its declarations.
import './wording.js';

export { confirm } from './confirm.js';
export { prompts } from './prompts.js';
