import { defineAddOn } from '@argclass/extend';
import { withHooks } from '@argclass/extend/internal';
import { ensure, rejectUnknown, type AddOn } from '@argclass/schema';
import { Expansion } from './expansion.js';
import { splitLines } from './split-lines.js';
import { splitShell } from './split-shell.js';
import { splitWords } from './split-words.js';

const SPLITTERS = { shell: splitShell, lines: splitLines };

/**
 * For `@program({ use })`: an argument `@file` stands for the arguments in that file. With no `syntax`, quotes group and
 * a backslash is text. `shell` has the quoting of a POSIX shell, and `lines` has one argument on each line.
 */
export function responseFiles(spec: { readonly syntax?: 'shell' | 'lines' } = {}): AddOn {
  const name = 'responseFiles()';
  for (const key of Object.keys(spec)) if (key !== 'syntax') rejectUnknown(name, 'key', key, ['syntax']);
  const { syntax } = spec;
  ensure(syntax === undefined || Object.hasOwn(SPLITTERS, syntax), name, "make `syntax` 'shell' or 'lines'");
  const split = syntax ? SPLITTERS[syntax] : splitWords;
  const addOn = withHooks(defineAddOn({ name }), {
    expands: (word) => word.startsWith('@'),
    wordSource: (line, secrecy, warn) => new Expansion(line, secrecy, (source) => split(source, warn)),
  });
  return Object.assign(addOn, { '~responseFiles': { syntax } });
}
