// Checks the source alone: all of it, then the packages that must compile without Node's types.
import { tsc } from './run.mjs';

for (const project of ['tsconfig.json', 'tsconfig.portable.json']) tsc(['--project', project]);
