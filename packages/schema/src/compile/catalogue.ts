import { english, translate, type Catalogue, type Translation } from '@argclass/text';
import { ensure, rejectUnknown } from '../schema-error.js';

/** The catalogue of a program that has a `text`. It throws for an entry that would never be used. */
export function translatedCatalogue(translation: Translation, where: string): Catalogue {
  for (const [name, section] of Object.entries(english) as [keyof Catalogue, Record<string, unknown>][]) {
    for (const [key, entry] of Object.entries(translation[name] ?? {})) {
      if (!Object.hasOwn(section, key)) rejectUnknown(where, `key of \`text.${name}\``, key, Object.keys(section));
      const kind = typeof section[key];
      ensure(entry === undefined || typeof entry === kind, where, `make \`text.${name}.${key}\` a ${kind}`);
    }
  }
  return translate(translation);
}
