import { Words, type ResponseFile } from './words.js';

/** Takes each line that is not empty as one word, as it stands. */
export function splitLines(source: ResponseFile): Words {
  const { text } = source;
  const words = new Words(source);
  for (let [offset, line] = [0, 1]; offset < text.length; line++) {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    if (end > offset) words.add(text.slice(offset, end), line);
    offset = end + 1;
  }
  return words;
}
