// What a terminal sends, cut into keys. A stretch of plain text counts as one key, so that a paste is drawn once.
/* eslint-disable no-control-regex -- they are what a terminal sends */

/** The keys that have a meaning here. */
export const KEYS = { enter: '\r', escape: '\x1b', ctrlC: '\x03', ctrlD: '\x04', ctrlU: '\x15', ctrlZ: '\x1a' };

/** An escape sequence, a key with Alt, a line end, plain text, or else one control character. */
const KEY = /\x1b[[O][\d;]*[@-~]|\x1b[ -\x7f]|\r\n|[^\0-\x1f\x7f]+|[^]/g;

/** The first key of some input, exactly as it was sent. */
export function firstKey(input: string): string {
  const [match] = input.matchAll(KEY);
  return match?.[0] ?? '';
}

/** The keys of some input. Enter is a carriage return, but a pasted or scripted line may end in a line feed. */
export function keysIn(input: string): string[] {
  return (input.match(KEY) ?? []).map((key) => (/^[\r\n]/.test(key) ? KEYS.enter : key));
}

/** Whether a key is plain text. */
export function isText(key: string): boolean {
  return /^[^\0-\x1f\x7f]/.test(key);
}
