export { ctflag } from './ctflag.js';
export { gnu } from './gnu.js';
export { gumdrop } from './gumdrop.js';
