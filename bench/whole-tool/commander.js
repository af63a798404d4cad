import { Command, InvalidArgumentError, Option } from 'commander-14';
import { lilconfigSync } from 'lilconfig';

function jobCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('expected a positive integer');
  return Number(text);
}

export function run(words) {
  const config = lilconfigSync('small', { searchPlaces: ['small.config.json'] }).search()?.config ?? {};
  const program = new Command('small')
    .option('-v, --verbose', 'say more', false)
    .option('-f, --force', 'overwrite', false)
    .option('-o, --out <out>', 'where to write')
    .option('-j, --jobs <jobs>', 'parallel jobs', jobCount, 1)
    .option('-I, --include <include>', 'a folder to search', (value, all = []) => [...all, value])
    .addOption(new Option('--mode <mode>', 'how to work').choices(['fast', 'safe']).default('safe'))
    .argument('[files...]', 'what to read');
  for (const [key, value] of Object.entries(config)) program.setOptionValueWithSource(key, value, 'config');
  return { ...program.parse(words, { from: 'user' }).opts(), files: program.args };
}
