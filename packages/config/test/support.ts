import { mkdtempSync } from 'node:fs';
import { join, sep } from 'node:path';
import { option, Options, type UsageError } from 'argclass';
import { configFile } from 'argclass/config';
import { fails, ok } from '../../../tests/support/cli.js';
import { outsideFolder, writeFiles } from '../../../tests/support/shell.js';

export type Content = string | Uint8Array;

const root = outsideFolder();

/** Writes files into a new folder, and returns the function that gives a path in it. */
export function folderWith(files: Record<string, Content>) {
  const folder = mkdtempSync(join(root, 'case-'));
  writeFiles(folder, files);
  return (name: string) => join(folder, name);
}

/** Writes one file, and returns its path. */
export function fileWith(name: string, content: Content) {
  return folderWith({ [name]: content })(name);
}

/** A text without the folders of the files that it names. */
export function withoutFolders(text: string) {
  return text.replaceAll(root + sep, '').replace(/case-\w{6}[/\\]/g, '');
}

/** What an error says, for comparing whole. */
export function said({ code, message, hint }: UsageError) {
  return withoutFolders(`${code}: ${message}${hint ? ` (${hint})` : ''}`);
}

/** A program of these fields and `--config`, with ways to run it on a file. */
export function programOf<Fields extends Parameters<typeof Options.define>[0]>(fields: Fields) {
  const App = Options.define({ config: option(), ...fields }, { name: 'app', use: [configFile({ option: 'config' })] });
  const words = (name: string, content: Content, line: string) => [
    `--config=${fileWith(name, content)}`,
    ...line.split(' ').filter(Boolean),
  ];
  const read = (name: string, content: Content, line = '', env = {}) => ok(App, words(name, content, line), env);
  const error = (name: string, content: Content, line = '') => fails(App, words(name, content, line));
  return { App, read, error, refusal: (name: string, content: Content, line = '') => said(error(name, content, line)) };
}
