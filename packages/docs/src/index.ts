export { breakingChanges } from '@argclass/changes';
export { configSchema } from '@argclass/config-schema';
export { describe, type Description } from '@argclass/description';
export { manPage, markdown } from '@argclass/manual';
