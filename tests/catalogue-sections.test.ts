// The sections that other entries add to the catalogue. The API reports cannot show them, but translations rely on them.
import type { Catalogue } from 'argclass';
import { english, type HelpModel } from '@argclass/text';
import { wordingIn as completions } from '../packages/completions/src/wording.js';
import { wordingIn as envFile } from '../packages/config/src/env-file/wording.js';
import { wordingIn as config } from '../packages/config/src/wording.js';
import { wordingIn as manual } from '../packages/manual/src/wording.js';
import { fileWordingIn as files } from '../packages/files/src/wording.js';
import { wordingIn as json } from '../packages/json/src/wording.js';
import { wordingIn as mcp } from '../packages/mcp/src/wording.js';
import { wordingIn as prompts } from '../packages/prompts/src/wording.js';
import { wordingOf } from '../packages/render/src/layouts/wording.js';
import { wordingIn as values } from '../packages/values/src/wording.js';

const layouts = (catalogue: Catalogue) => wordingOf({ catalogue } as HelpModel);
const SECTIONS = { completions, config, envFile, files, json, layouts, manual, mcp, prompts, values };

describe.each(Object.entries(SECTIONS))('%s', (section, wordingIn) => {
  const entries = Object.entries(wordingIn(english));

  // An entry may be added to the snapshot. One that is renamed, removed or given other parts breaks translations.
  test('keeps its entries', () => {
    const shapes = entries.map(([key, entry]) => (typeof entry === 'function' ? `${key}(${entry.length})` : key));
    expect(shapes.sort().join('\n')).toMatchSnapshot();
  });

  test('takes the entry that a translation has, and keeps the English of the others', () => {
    const [[key]] = entries;
    expect(wordingIn({ ...english, [section]: { [key]: '§' } })).toEqual({ ...wordingIn(english), [key]: '§' });
  });
});
