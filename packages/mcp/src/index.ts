export { mcp, type McpOptions } from './add-on.js';
export type { McpWording } from './wording.js';
