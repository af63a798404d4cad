export { configFile } from './config-file/config-file.js';
export type { ConfigFileSpec } from './config-file/spec.js';
export { envFile } from './env-file/env-file.js';
export { responseFiles } from './response-files/response-files.js';
