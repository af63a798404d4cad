// The filter that `npm run test:slow` gives to Jest: exactly the files that `npm test` leaves out.
const quick = require('./quick.cjs');

module.exports = (files) => {
  const { filtered } = quick(files);
  return { filtered: files.filter((file) => !filtered.includes(file)) };
};
