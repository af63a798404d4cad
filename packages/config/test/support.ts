import { mkdtempSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { option, Options, type UsageError } from 'argclass';
import { configFile } from 'argclass/config';
import { runCli } from 'argclass/testing';
import { fails, ok } from '../../../tests/support/cli.js';
import { outsideFolder, writeFiles } from '../../../tests/support/shell.js';

export type Content = string | Uint8Array;

const root = realpathSync(outsideFolder());

/** Writes files into a new folder, and returns the function that gives a path in it. */
export function folderWith(files: Record<string, Content>) {
  const folder = mkdtempSync(join(root, 'case-'));
  writeFiles(folder, files);
  return (name: string) => join(folder, name);
}

/** The same, and makes one of its folders the working folder until the test ends. `.git` keeps a search inside it. */
export function workIn(folder: string, files: Record<string, Content>) {
  const at = folderWith({ '.git': '', [join(folder, '.keep')]: '', ...files });
  process.chdir(at(folder));
  return at;
}

const start = process.cwd();
afterEach(() => process.chdir(start));

/** The lines that a program prints on standard error under `main`. */
export async function complaints(App: new () => object, words: string[] = [], env = {}) {
  const Quiet = class extends App {
    run() {}
  };
  const { stderr } = await runCli(Quiet, words, { env });
  return withoutFolders(stderr).split('\n').filter(Boolean);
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
