// These keep the entry's parts of the catalogue in its declarations.
import 'argclass/extend';
import './wording.js';

export { char } from './char.js';
export { keyValue, list } from './collections.js';
export { fileText } from './file-text.js';
export { ip, socketAddress } from './network.js';
export { float, integer } from './numbers.js';
export { path } from './path.js';
export { scan } from './scan.js';
export { byteSize, duration } from './units.js';
export { maxLength, minLength, nonEmpty, pattern, range } from './validators.js';
