// What nearly every program does, on a build. See eager-functions.mjs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [folder, extension, part, scratch] = process.argv.slice(2);
const load = async (entry) => {
  const module = await import(pathToFileURL(join(folder, entry + extension)).href);
  return module.default ?? module;
};
const { Options, flag, free, option, program } = await load('index');

const use = [];
let type = Number;
if (part === 'add-ons') {
  const file = join(scratch, 'training.json');
  writeFileSync(file, '{ "out": "dist", "jobs": 2 }');
  use.push((await load('config')).configFile({ search: [file] }), (await load('completions')).completions());
  type = (await load('values')).integer({ min: 1 });
}

class Cli extends Options {
  jobs = 1;
  run() {}
}
flag({ short: 'v' })(Cli.prototype, 'verbose');
option({ short: 'j', type })(Cli.prototype, 'jobs');
option({ choices: ['a'] })(Cli.prototype, 'mode');
option()(Cli.prototype, 'out');
free({ multi: true })(Cli.prototype, 'files');
program({ name: 'training', use })(Cli);

const words = ['-v', '-j', '1', '--mode=a', 'file'];
Cli.parse(words);
Cli.parseOrExit(words);
await Cli.main(words);
