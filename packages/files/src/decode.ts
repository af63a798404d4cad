import type { TextFileFault } from './faults.js';
import type { FileWording } from './wording.js';

const NEWLINE = 10;

/** The text of a file, with no byte-order mark at its start. It never guesses a code page. */
export function decode(bytes: Buffer, wording: FileWording, markBadBytes = false): string | TextFileFault {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return notText(wording.isUtf32, undefined, wording);
  // With no mark, two ASCII characters show UTF-16 for certain, as no UTF-8 text has a NUL.
  const littleEndian = /^(fffe|([0-7].00){2})/.test(start);
  const bigEndian = /^(feff|(00[0-7].){2})/.test(start);
  const text =
    littleEndian || bigEndian ? fromUtf16(bytes, littleEndian, wording) : fromUtf8(bytes, wording, markBadBytes);
  if (typeof text !== 'string') return text;
  const nul = text.indexOf('\0');
  if (nul >= 0) return notText(wording.hasNul, lineAt(withPlainEnds(text.slice(0, nul + 1)), nul), wording);
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

/** A text with `\n` at each line's end, and without what editors and shells leave around lines. */
export function withPlainEnds(text: string): string {
  // Joining files leaves marks at the start of later lines, and DOS tools end a file with Ctrl-Z.
  const plain = text.replace(/\r\n?/g, '\n').replace(/^\ufeff{1,100}/gm, '');
  return plain.endsWith('\x1a') ? plain.slice(0, -1) : plain;
}

/** The line, from 1, that holds an offset. The end of the text is on its last line. */
export function lineAt(text: string, offset: number): number {
  const stop = Math.min(offset, text.length - 1);
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < stop; end = text.indexOf('\n', end + 1)) line++;
  return line;
}

function fromUtf8(bytes: Buffer, wording: FileWording, markBadBytes: boolean): string | TextFileFault {
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  if (isUtf8(bytes)) return bytes.toString();
  if (markBadBytes) return withBadBytesMarked(bytes);
  // Bad bytes do not survive the round trip, so the first difference is on the line of the first of them.
  const mended = Buffer.from(bytes.toString());
  let line = 1;
  for (let offset = 0; offset < bytes.length && bytes[offset] === mended[offset]; offset++) {
    if (bytes[offset] === NEWLINE) line++;
  }
  return notText(wording.notText('UTF-8'), line, wording);
}

/** Decoding puts U+FFFD for bad bytes, so those that the file really has are set aside first. */
function withBadBytesMarked(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .split('\xef\xbf\xbd')
    .map((part) => Buffer.from(part, 'latin1').toString().replaceAll('\ufffd', '\udcff'))
    .join('\ufffd');
}

function fromUtf16(bytes: Buffer, littleEndian: boolean, wording: FileWording): string | TextFileFault {
  const odd = bytes.length % 2;
  const units = bytes.subarray(0, bytes.length - odd);
  const text = (littleEndian ? units : units.swap16()).toString('utf16le');
  const broken = /[\ud800-\udfff]/u.exec(text)?.index;
  if (broken === undefined && !odd) return text;
  return notText(wording.notText('UTF-16'), lineAt(text, broken ?? text.length), wording);
}

function notText(reason: string, line: number | undefined, wording: FileWording): TextFileFault {
  return { kind: 'not-text', reason, line, hint: wording.saveAsUtf8 };
}
