// Runs the grep example: on the reader's own words, or else on a few that show what it does.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { tsc } from './run.mjs';

for (const project of ['examples', 'examples/days']) tsc(['--project', project, '--incremental']);

const grep = (words, cwd) =>
  spawnSync(process.execPath, [resolve('examples/dist/grep/main.js'), ...words], { stdio: 'inherit', cwd }).status;

if (process.argv.length > 2) {
  // npm runs a script in the package's folder, but the reader's paths start from their own.
  process.exitCode = grep(process.argv.slice(2), process.env.INIT_CWD) ?? 1;
} else {
  const tour = [
    [['--help'], 0],
    [['--max-count=many', 'flag'], 2],
    [['-n', '@flag', 'examples/grep/main.ts'], 0],
  ];
  for (const [words, expected] of tour) {
    console.log(`$ grep ${words.join(' ')}`);
    if (grep(words) !== expected) process.exitCode = 1;
    console.log();
  }
  console.log('Try your own words: npm start -- -in typed README.md');
}
