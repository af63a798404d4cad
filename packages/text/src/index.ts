export * from './catalogue.js';
export * from './kebab.js';
export type * from './layout.js';
export * from './printable.js';
export * from './quote-argument.js';
export * from './suggest.js';
