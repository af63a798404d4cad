import { chmodSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Parts that hold state or are large. An add-on reaches them through `core`, never by a copy. */
const MAIN_ONLY = /\b(?:function (?:compile|schemaOf|enterCommand|addText|helpModel)|class UsageError)\b/;

/** Makes the add-ons import the built main entry, as `argclass`, in place of its source. */
export const linkToMain = (main) => ({
  name: 'link-to-main',
  async resolveId(source, importer) {
    const resolved = importer && (await this.resolve(source, importer));
    return resolved?.id === resolve(main) ? { id: 'argclass', external: true } : resolved;
  },
});

/** Fails if an add-on copies the heart of the main entry. */
export const noCopies = () => ({
  name: 'no-copies',
  renderChunk(code, chunk) {
    const copied = MAIN_ONLY.exec(code)?.[0];
    if (copied) this.error(`${chunk.fileName} copies ${copied}; use \`core\` from @argclass/options/core`);
  },
});

/** Serves `argclass/config`, which bundles one parser and finds two others from its own place. */
export const configParsers = () => ({
  name: 'config-parsers',
  // A `/*!` comment outlives minifiers, users' own included.
  banner({ moduleIds }) {
    if (!moduleIds.some((id) => id.includes('jsonc-parser'))) return '';
    return `/*! Includes jsonc-parser.\n\n${readFileSync('node_modules/jsonc-parser/LICENSE.md', 'utf8').trim()}\n*/`;
  },
  // Rollup's own stand-in looks for a DOM, and is misled where a test runner supplies one.
  resolveImportMeta: (_, { format, moduleId }) =>
    format === 'cjs' && moduleId.endsWith('own-location.js') ? '__filename' : null,
});

/** Makes the output a file that can be run. */
export const runnable = () => ({
  name: 'runnable',
  writeBundle: ({ file }) => chmodSync(file, 0o755),
});
