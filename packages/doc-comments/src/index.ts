import { existsSync, readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { createUnplugin, type UnpluginInstance } from 'unplugin';
import { insertionsFor } from './insertions.js';
import { FILTER, planFor } from './plan.js';

const NAME = 'argclass-doc-comments';

/** Turns doc comments into help. Call the method named for your bundler, as in `docComments.vite()`. */
export const docComments: UnpluginInstance<undefined, false> = createUnplugin(() => ({
  name: NAME,
  // Compilers remove decorators and comments. Vite goes by `enforce`, and rollup by `order`.
  enforce: 'pre',
  transform: {
    order: 'pre',
    filter: FILTER,
    handler(code, id) {
      const plan = planFor(code, id);
      if (!plan) refuseIfCompiled(code, id);
      const insertions = insertionsFor(code, plan);
      if (!insertions.length) return undefined;
      const edited = new MagicString(code);
      for (const { at, text } of insertions) edited.appendLeft(at, text);
      return {
        code: edited.toString(),
        map: edited.generateMap({ source: id, includeContent: true, hires: 'boundary' }),
      };
    },
  },
}));

/** A plugin that compiles as it loads runs before any transform, and the help would be lost without a word. */
function refuseIfCompiled(code: string, file: string): void {
  const written = existsSync(file) ? readFileSync(file, 'utf8') : code;
  if (written === code || !insertionsFor(written, planFor(written, file)).length) return;
  throw new Error(
    `${file} was compiled before ${NAME} could read its comments. List this plugin first. With ` +
      `@rollup/plugin-typescript, remove it and use the transformer of '${NAME}/transformer' instead: ` +
      'typescript({ transformers: { before: [transformer] } }).',
  );
}
