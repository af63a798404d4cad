// What argclass's own add-ons use of this package, beyond the entry's exports.
export { withHooks } from './add-on.js';
export { fieldBehind, modelOfCommand, modelOfField, schemaBehind } from './views.js';
