import { asAddOn } from '@argclass/parser';
import { ensure, rejectUnknown, type AddOn } from '@argclass/schema';
import type { ConfigHooks } from '../facts.js';
import { expandedWords } from './expanded-words.js';

/**
 * For `@program({ use })`: an argument `@file` stands for the arguments in that file. With no `syntax`, quotes group and
 * a backslash is text. `shell` has the quoting of a POSIX shell, and `lines` has one argument on each line.
 */
export function responseFiles(spec: { readonly syntax?: 'shell' | 'lines' } = {}): AddOn {
  const name = 'responseFiles()';
  for (const key of Object.keys(spec)) if (key !== 'syntax') rejectUnknown(name, 'key', key, ['syntax']);
  const { syntax } = spec;
  ensure([undefined, 'shell', 'lines'].includes(syntax), name, "make `syntax` 'shell' or 'lines'");
  const hooks: ConfigHooks = {
    name,
    expands: (word) => word.startsWith('@'),
    wordSource: (line, secrecy, warn) => expandedWords(line, secrecy, syntax, warn),
    responseFileFacts: { syntax },
  };
  return asAddOn(hooks);
}
