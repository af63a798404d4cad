// These keep the entry's parts of the catalogue in its declarations.
import 'argclass/extend';
import './wording.js';

export { mcp, type McpOptions } from './add-on.js';
