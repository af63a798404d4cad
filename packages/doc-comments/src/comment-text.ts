const FENCE = /^\s*(```|~~~)/;
const LIST_ITEM = /^\s*([-*+]|\d+[.)])\s/;
const LINK = /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g;

/** Any `@word` that starts a line. A package's name, such as `@scope/name`, is text. */
const LEADING_TAG = /^\s*@[a-z]+(\s|$)/i;

/** Further into a line only well-known tags count, since help may well speak of `@file` or `@latest`. */
const LATER_TAG = /\s@(default|defaultValue|deprecated|example|internal|remarks|see|since|todo|type)(\s|$)/;

/** The paragraphs of a doc comment up to its first tag. It takes the comment without its delimiters. */
export function paragraphsOf(comment: string): string[] {
  let text = '';
  let fenced = false;
  let inItem = false;
  // Whether the last line was prose that the next one may go on with. Help wraps to the terminal, not the editor.
  let open = false;
  for (const line of linesOf(comment)) {
    if (FENCE.test(line)) {
      fenced = !fenced;
      open = false;
    } else if (fenced) {
      text += '\n' + (line && '  ' + line);
    } else {
      if (LEADING_TAG.test(line)) break;
      const tagAt = line.replace(/`[^`]*`/g, (code) => '`'.repeat(code.length)).search(LATER_TAG);
      const prose = (tagAt < 0 ? line : line.slice(0, tagAt)).replaceAll('\\@', '@');
      const startsItem = LIST_ITEM.test(prose);
      const indented: boolean = /^\s/.test(prose) && !startsItem && !(open && inItem);
      const goesOn: boolean = open && !!prose && !startsItem && !indented;
      text += goesOn ? ' ' + prose.trim() : '\n' + prose;
      if (tagAt >= 0) break;
      inItem = startsItem || (inItem && goesOn);
      open = !!prose && !indented;
    }
  }
  return text
    .replace(LINK, (_, target: string, label: string) => label.trim() || target)
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.replace(/^\n/, '').trimEnd())
    .filter(Boolean);
}

/** The lines without their margin, be it stars or a common indent. */
function linesOf(comment: string): string[] {
  const [first, ...rest] = comment
    .slice(1)
    .replace(/\s\*+$/, '')
    .split(/\r\n?|\n/);
  const bare = rest.map((line) => line.replace(/^\s*\*(?!\*)/, '').trimEnd());
  const margins = bare.filter(Boolean).map((line) => line.search(/\S/));
  // Where the text starts beside the opening stars, the rest may be an indented block.
  const starred = rest.some((line) => /^\s*\*/.test(line));
  const margin = Math.min(...margins, starred && first!.trim() ? 1 : Infinity);
  // A comment can hold its own closing delimiter only with a backslash in it.
  return [first!.trim(), ...bare.map((line) => line.slice(margin))].map((line) => line.replaceAll('*\\/', '*/'));
}
