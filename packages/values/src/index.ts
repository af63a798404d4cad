export { keyValue, list } from './collections.js';
export { ip, socketAddress } from './network.js';
export { float, integer } from './numbers.js';
export { scan } from './scan.js';
export { char, path } from './strings.js';
export { byteSize, duration } from './units.js';
export { maxLength, minLength, nonEmpty, pattern, range } from './validators.js';
