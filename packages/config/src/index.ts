// This keeps the entry's part of the catalogue in its declarations.
import './env-file/wording.js';
import './wording.js';

export { configFile } from './config-file/config-file.js';
export type { ConfigFileSpec } from './config-file/spec.js';
export { envFile } from './env-file/env-file.js';
export { responseFiles } from './response-files/response-files.js';
