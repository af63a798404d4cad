import { lineAt, refuseFile } from './fault.js';
import * as say from './messages.js';

const NEWLINE = 10;
const hint = say.saveAsUtf8;

/** The text of a file, with no byte-order mark and with `\n` at each line's end. It never guesses a code page. */
export function decode(bytes: Buffer, file: string): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') refuseFile(file, say.isUtf32, { hint });
  // With no mark, two ASCII characters show UTF-16 for certain, as no UTF-8 text has a NUL.
  const littleEndian = /^(fffe|([0-7].00){2})/.test(start);
  const bigEndian = /^(feff|(00[0-7].){2})/.test(start);
  const text = withPlainEnds(littleEndian || bigEndian ? fromUtf16(bytes, littleEndian, file) : fromUtf8(bytes, file));
  const nul = text.indexOf('\0');
  return nul < 0 ? text : refuseFile(file, say.hasNul, { line: lineAt(text, nul), hint });
}

function withPlainEnds(text: string): string {
  // Joining files leaves marks at the start of later lines, and DOS tools end a file with Ctrl-Z.
  const plain = text.replace(/\r\n?/g, '\n').replace(/^\ufeff+/gm, '');
  return plain.endsWith('\x1a') ? plain.slice(0, -1) : plain;
}

function fromUtf8(bytes: Buffer, file: string): string {
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  if (isUtf8(bytes)) return bytes.toString();
  // Bad bytes do not survive the round trip, so the first difference is on the line of the first of them.
  const mended = Buffer.from(bytes.toString());
  let line = 1;
  for (let offset = 0; offset < bytes.length && bytes[offset] === mended[offset]; offset++) {
    if (bytes[offset] === NEWLINE) line++;
  }
  refuseFile(file, say.notText('UTF-8'), { line, hint });
}

function fromUtf16(bytes: Buffer, littleEndian: boolean, file: string): string {
  const odd = bytes.length % 2;
  const units = bytes.subarray(0, bytes.length - odd);
  const text = (littleEndian ? units : units.swap16()).toString('utf16le');
  const broken = /\p{Surrogate}/u.exec(text)?.index;
  if (broken === undefined && !odd) return text;
  refuseFile(file, say.notText('UTF-16'), { line: lineAt(text, broken ?? text.length), hint });
}
