import { defineAddOn } from '@argclass/extend';
import { withHooks } from '@argclass/extend/internal';
import type { AddOn } from '@argclass/schema';
import { Expansion } from './expansion.js';

/** For `@program({ use })`: an argument `@file` stands for the arguments in that file. */
export function responseFiles(): AddOn {
  const addOn = withHooks(defineAddOn({ name: 'responseFiles()' }), {
    expands: (word) => word.startsWith('@'),
    wordSource: ({ argv, env }, secrecy) => new Expansion(argv, env, secrecy),
  });
  return Object.assign(addOn, { '~responseFiles': {} });
}
