import type { Hooks, Parse } from '@argclass/parser';
import type { AddOn } from '@argclass/schema';
import { Expansion } from './expansion.js';
import { pointAtTypedWords } from './typed-words.js';

/** For `@program({ use })`: a word `@file` stands for the words in that file. */
export function responseFiles(): AddOn {
  const expansions = new WeakMap<Parse, Expansion>();
  const hooks: Hooks = {
    expands: true,
    start(parse) {
      const { cursor } = parse;
      if (parse.asked || cursor.feed || !cursor.words.some((word) => word.startsWith('@'))) return undefined;
      const expansion = new Expansion(cursor.words, parse);
      expansions.set(parse, expansion);
      cursor.words = expansion.words;
      // An option could always stand first, even if another add-on has only come to peek at that word.
      cursor.feed = (expand) => expansion.feed(expand || !expansion.words.length);
      parse.argvIndex = (place) => expansion.originOf(place).index;
      return undefined;
    },
    explain(error, parse) {
      const expansion = expansions.get(parse);
      if (expansion) pointAtTypedWords(error, expansion, parse);
    },
  };
  return { '~addOn': hooks };
}
