export { confirm } from './confirm.js';
export { prompts } from './prompts.js';
