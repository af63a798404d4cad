// What argclass's own add-ons use of this package, beyond the entry's exports.
export { withHooks } from './add-on.js';
export { fieldBehind, modelOfCommand, modelOfField, schemaBehind } from './views.js';
export { lineAt } from './text-file/decode.js';
export { faultOf } from './text-file/faults.js';
export { debug, MAX_BYTES } from './text-file/read.js';
export { fileWordingIn, type FileWording } from './text-file/wording.js';
