// Arguments as they can be pasted into the usual shells of the system that the program runs on.
import { escapeControls, quoteForShell } from './printable.js';

/** Quotes one argument for this system: for cmd.exe and PowerShell on Windows, and for bash or zsh elsewhere. */
export function quoteArgument(word: string): string {
  // To a shell `--name='a b'` is the same as `'--name=a b'`, and it is easier to read.
  const name = /^--?[\w-]+=/.exec(word)?.[0] ?? '';
  return quoteAfter(name, word.slice(name.length));
}

/** The same for an argument whose start, such as `--name=`, stays as it is. */
export function quoteAfter(start: string, text: string): string {
  const { process } = globalThis as { process?: { platform?: string } };
  // No argument in cmd.exe can hold a control character, so one is only made safe to show.
  return start + (process?.platform === 'win32' ? quoteForWindows(start, escapeControls(text)) : quoteForShell(text));
}

/**
 * Double quotes are the only ones that cmd.exe knows. PowerShell reads the result alike, except for a backtick, a
 * curly double quote, a backslash before a double quote, and several pieces that cannot start bare.
 */
function quoteForWindows(start: string, text: string): string {
  // PowerShell splits `-o=a.txt` at the dot, and keeps `--` from the script that npm installs a program as.
  const isPowerShellSyntax = /^-(?!-).*[.:]|^--$/.test(start + text);
  if (/^[\w+=:./-]+$/.test(text) && !isPowerShellSyntax) return text;
  // Between quotes, cmd.exe expands `%NAME%`, PowerShell expands `$NAME`, and a last backslash escapes the closing
  // quote. So these characters stay outside, and the quote that follows them keeps a name from being one.
  const outside = /%.+[%:]/.test(text) ? /(\\*[$%]|\\+$)/ : /(\\*\$|\\+$)/;
  const pieces = text.split(outside);
  return pieces.length === 1 ? inDoubleQuotes(text) : joinPieces(start, pieces);
}

/** Every second piece stays outside the quotes. */
function joinPieces(start: string, [first = '', ...rest]: string[]): string {
  // PowerShell ends an argument at its closing quote if it starts with a quote, so it starts bare where it can.
  const bare = start ? '' : (/^(?!-)[\w:./\\-]*[\w:./-]/.exec(first)?.[0] ?? '');
  const pieces = [first.slice(bare.length), ...rest];
  const written = pieces.map((piece, index) => {
    if (index % 2) return piece;
    const separatesTwoSigns = index > 0 && index < pieces.length - 1;
    return piece || separatesTwoSigns ? inDoubleQuotes(piece) : '';
  });
  return bare + written.join('');
}

/** A quote is doubled, since cmd.exe would take `\"` for the end. Backslashes are escapes only before a quote. */
function inDoubleQuotes(text: string): string {
  return `"${text.replace(/(\\*)"/g, '$1$1""')}"`;
}
