export { ArgCursor, type Arg } from './arg-cursor.js';
export { fromSpec } from './from-spec.js';
export { parseLoose } from './parse-loose.js';
