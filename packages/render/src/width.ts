import { eastAsianWidth } from 'get-east-asian-width';

let unicode: { segmenter: Intl.Segmenter; invisible: RegExp; emoji: RegExp } | undefined;

// Built on first use and from strings, since a literal with Unicode properties costs start-up time even unused.
const tools = (): NonNullable<typeof unicode> =>
  (unicode ??= {
    segmenter: new Intl.Segmenter(),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]+$', 'u'),
    emoji: new RegExp('\\p{EPres}|\\p{Emoji}\\ufe0f', 'u'),
  });

const isPlain = (text: string): boolean => /^[ -~]*$/.test(text);

/** What a reader takes for single characters: a letter with its marks, or a whole emoji. */
export function characters(text: string): string[] {
  return isPlain(text) ? [...text] : Array.from(tools().segmenter.segment(text), (each) => each.segment);
}

/** The columns that a text takes in a terminal. Colour codes take none. */
export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  const { invisible, emoji } = tools();
  // eslint-disable-next-line no-control-regex -- a colour code starts with ESC
  return characters(text.replace(/\x1b\[[\d;]*m/g, '')).reduce(
    (sum, each) => sum + (invisible.test(each) ? 0 : emoji.test(each) ? 2 : eastAsianWidth(each.codePointAt(0)!)),
    0,
  );
}

/** A text with spaces after it, up to a width. */
export function padTo(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}
