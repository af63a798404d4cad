// This keeps the entry's part of the catalogue in its declarations.
import './wording.js';

export { ctflag } from './ctflag.js';
export { gnu } from './gnu.js';
export { gumdrop } from './gumdrop.js';
