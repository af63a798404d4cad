export { configFile, type ConfigFileSpec } from './config-file.js';
export { responseFiles } from './response-files.js';
