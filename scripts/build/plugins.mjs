import { chmodSync, readFileSync } from 'node:fs';
import { partOf, STATIC } from './parts.mjs';

/** Puts shared code in a few files. Left alone, rollup would split it by which entries use each function. */
export const sharedChunks = () => ({
  name: 'shared-chunks',
  outputOptions: (options) => ({
    ...options,
    manualChunks: (id) => (/(options|extend).src.index\.js$/.test(id) ? undefined : partOf(id, STATIC)),
  }),
});

/** The compiler indents with four spaces, which would be an eighth of what a run has to read. */
export const indentedWithTabs = () => ({
  name: 'indented-with-tabs',
  renderChunk(code) {
    const templates = [];
    const visit = (node) => {
      if (node?.type === 'TemplateElement') templates.push(node);
      else if (typeof node === 'object' && node) Object.values(node).forEach(visit);
    };
    visit(this.parse(code));
    const isText = (offset) => templates.some(({ start, end }) => start <= offset && offset < end);
    return code.replace(/^(?: {4})+/gm, (spaces, offset) => (isText(offset) ? spaces : '\t'.repeat(spaces.length / 4)));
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
  // A config file that is code is found when the program runs, and users' bundlers must not look for it.
  renderDynamicImport: ({ moduleId }) =>
    /formats.run-code\.js$/.test(moduleId)
      ? { left: 'import(/* webpackIgnore: true */ /* @vite-ignore */ ', right: ')' }
      : null,
  // Rollup's own stand-in looks for a DOM, and is misled where a test runner supplies one.
  resolveImportMeta: (_, { format, moduleId }) =>
    format === 'cjs' && moduleId.endsWith('own-location.js') ? '__filename' : null,
});

/** Makes the `argclass` command a file that can be run. */
export const runnable = () => ({
  name: 'runnable',
  writeBundle({ dir }, files) {
    if (files['cli.js']) chmodSync(`${dir}/cli.js`, 0o755);
  },
});

/** The CJS build of an entry with only a default export is that value itself, and its declarations must say so. */
export const loneDefaultExport = () => ({
  name: 'lone-default-export',
  renderChunk: (code, { fileName }) =>
    fileName.endsWith('.d.cts') ? code.replace(/^export \{ (\w+) as default \};$/m, 'export = $1;') : null,
});

/**
 * Keeps each file of declarations a module. In one with no import or export, `declare module 'argclass'` would replace
 * the package's types where it is meant to add to them.
 */
export const declarationsAsModules = () => ({
  name: 'declarations-as-modules',
  renderChunk: (code) => (/^(import|export) /m.test(code) ? null : `${code}\nexport {};`),
});
