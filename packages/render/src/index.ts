export * from './color.js';
export * from './default-layout.js';
export * from './error-text.js';
export * from './help-model.js';
export * from './width.js';
export * from './wrap.js';
