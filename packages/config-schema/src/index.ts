export { configSchema } from './config-schema.js';
