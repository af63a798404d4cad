// East Asian wide and fullwidth characters, emoji aside. A library's full table would add a tenth to the main entry,
// so a test holds this short one to `get-east-asian-width` for every assigned code point.
const WIDE =
  '[\\u1100-\\u115f\\u2329\\u232a\\u2630-\\u2637\\u268a-\\u268f\\u2e80-\\u303e\\u3041-\\u3247\\u3250-\\ua4c6\\ua960-\\ua97c' +
  '\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe6b\\uff01-\\uff60\\uffe0-\\uffe6' +
  '\\u{16fe0}-\\u{1b2ff}\\u{1d300}-\\u{1d376}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}]';

let unicode: { segmenter: Intl.Segmenter; invisible: RegExp; wide: RegExp } | undefined;

// Built on first use and from strings, since a literal with Unicode properties costs start-up time even unused.
const tools = (): NonNullable<typeof unicode> =>
  (unicode ??= {
    segmenter: new Intl.Segmenter(),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]+$', 'u'),
    wide: new RegExp(WIDE + '|\\p{EPres}|\\p{Emoji}\\ufe0f', 'u'),
  });

// Latin text has one column for each code unit, and does not need the segmenter, which is slow to load.
const isPlain = (text: string): boolean => /^[ -~\xa0-\xac\xae-\u02ff]*$/.test(text);

/** What a reader takes for single characters: a letter with its marks, or a whole emoji. */
export function characters(text: string): string[] {
  return isPlain(text) ? [...text] : Array.from(tools().segmenter.segment(text), (each) => each.segment);
}

/** Colour codes, and the ends of a hyperlink with its address. */
// eslint-disable-next-line no-control-regex -- both start with ESC
const ESCAPES = /(\x1b\[[\d;:]*m|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** A text's characters and escape sequences, none of which may be cut in two. */
export function piecesOf(styled: string): string[] {
  return styled.split(ESCAPES).flatMap((part, place) => (place % 2 ? part : characters(part)));
}

/** The columns that a text takes in a terminal. Escape sequences take none. */
export function displayWidth(styled: string): number {
  const text = styled.replace(ESCAPES, '');
  if (isPlain(text)) return text.length;
  const { invisible, wide } = tools();
  const visible = characters(text).filter((each) => !invisible.test(each));
  return visible.length + visible.filter((each) => wide.test(each)).length;
}

/** A text with spaces after it, up to a width. */
export function padTo(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}
