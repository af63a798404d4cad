// This keeps the package's part of the catalogue in the declarations of the entries that use it.
import './wording.js';

export { lineAt } from './decode.js';
export { faultOf, isDenied } from './faults.js';
export * from './home.js';
export { debug, MAX_BYTES, readTextFile } from './read.js';
export { fileWordingIn, type FileWording } from './wording.js';
