import { createRequire } from 'node:module';
import type ts from 'typescript';
import { transformer } from './tree-changes.js';

export { transformer };

const manifest = createRequire(import.meta.url)('../package.json') as { name: string; version: string };

/** For ts-jest, which loads this module by its path: the transformer's name. */
export const name: string = manifest.name;

/** For ts-jest, which compiles its cached files again when this changes. */
export const version: string = manifest.version;

/** For ts-jest, which calls this to get the transformer. */
export function factory(): ts.TransformerFactory<ts.SourceFile> {
  return transformer;
}
