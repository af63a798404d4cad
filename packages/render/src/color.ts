/** The ANSI codes for each kind of text. */
export const HEADING = '1;4';
export const LITERAL = '1;36';
export const NOTE = '2';
export const FAULT = '1;31';

/** A text in a style, or as it is where colour is not wanted. */
export function paint(color: boolean | undefined, style: string, text: string): string {
  return color ? `\x1b[${style}m${text}\x1b[0m` : text;
}
