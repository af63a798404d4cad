import { insideFolder, succeed, writeFiles } from './support/shell.js';

test('a worker that `node -e` starts has its own arguments and name', () => {
  const cwd = insideFolder('workers');
  writeFiles(cwd, {
    'job.cjs': `
      const { Options, free } = require('argclass');
      const App = Options.define({ words: free({ multi: true }) });
      console.log(App.parse().words.join(), App.synopsis());`,
  });
  const code = "new (require('node:worker_threads').Worker)('./job.cjs', { argv: ['a', 'b'] })";
  expect(succeed(process.execPath, ['-e', code, 'outer'], { cwd })).toBe('a,b Usage: job [OPTIONS] [WORDS]...\n');
});
