import { command, flag, free, lazy, Options, switches, type Translation } from 'argclass';
import { configFile } from 'argclass/config';
import { manPage, markdown } from 'argclass/docs';
import { english } from '@argclass/text';
import { wordingIn } from '../src/wording.js';

/** Each entry of the catalogue becomes a mark. */
const text = Object.fromEntries(
  Object.entries({ ...english, manual: wordingIn(english) }).map(([name, section]) => [
    name,
    Object.fromEntries(
      Object.entries(section).map(([key, entry]) => [key, typeof entry === 'string' ? '§' : () => '§']),
    ),
  ]),
) as Translation;

const fields = {
  α: flag({ global: true, env: 'Α', negatable: { long: 'χωρις', env: 'Χ' } }),
  β: switches({ ενα: '', δυο: '' }, { env: 'Β' }),
};
const υπο = Options.define(
  {
    γ: free({ required: true, env: 'Γ' }),
    δ: flag(),
    ε: command({ πισω: lazy(async (): Promise<new () => object> => App) }),
  },
  { examples: ['ω'] },
);
const spec = { name: 'ω', text, syntax: 'gnu' as const, helpFlag: false, examples: ['ω'], discussion: 'ω' };
class App extends Options.define(
  { ...fields, ε: command({ υπο, αλλο: Options.define({}) }, { external: { command: 'αλλο' } }) },
  { ...spec, use: [configFile({ app: 'ω' })] },
) {
  run() {}
}

test('a translation leaves no English in either page', async () => {
  const roff = (await manPage(App)).replace(/^\.\w+( l$)?|\\f[BIR]|\\\[u\w+\]/gm, '');
  const page = (await markdown(App)).replace(/^```\w+/gm, '').replaceAll('\\', '');
  // The names of these variables and of the help option are typed, and so are the same in every language.
  const names = ['COLUMNS', 'FORCE_COLOR', 'NO_COLOR', 'POSIXLY_CORRECT', 'XDG_CONFIG_HOME', 'h', 'help'];
  for (const each of [roff, page]) expect([...new Set(each.match(/[a-z_]+/gi))].sort()).toEqual(names);
});
