export { mcp, type McpOptions } from './add-on.js';
