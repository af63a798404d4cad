// Checks the source: all of argclass, the packages that must compile without Node's types, and the plugin with its tests.
import { tsc } from './run.mjs';

for (const project of ['tsconfig.json', 'tsconfig.portable.json', 'packages/doc-comments/test']) {
  tsc(['--project', project]);
}
