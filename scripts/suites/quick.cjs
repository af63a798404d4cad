// The filter that `npm test` gives to Jest. A test file is quick unless it has `.slow.` in its name.
// A filter leaves Jest's configuration the same for every suite, so all of them share the compiled files in its cache.
const { basename } = require('node:path');

module.exports = (files) => ({ filtered: files.filter((file) => !basename(file).includes('.slow.')) });
