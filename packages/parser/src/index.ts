export * from './bind.js';
export * from './bind-frees.js';
export * from './cursor.js';
export * from './echo.js';
export * from './parse.js';
export { given } from './rules.js';
export { scopeOf } from './scope-of.js';
export * from './state.js';
export * from './usage-error.js';
