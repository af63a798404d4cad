export { completions } from './add-on.js';
export { completionScript, type Shell } from './script.js';
