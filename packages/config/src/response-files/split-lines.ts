import { Words, type ResponseFile } from './words.js';

/** Takes each line that is not blank as one word, as it stands. */
export function splitLines(source: ResponseFile): Words {
  const { text } = source;
  const words = new Words(source);
  for (let [offset, line] = [0, 1]; offset < text.length; line++) {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    const word = text.slice(offset, end);
    if (/[^ \t]/.test(word)) words.add(word, line);
    offset = end + 1;
  }
  return words;
}
