import { cac } from 'cac';
import { lilconfigSync } from 'lilconfig';

export function run(words) {
  const config = lilconfigSync('small', { searchPlaces: ['small.config.json'] }).search()?.config ?? {};
  let result;
  const program = cac('small').help();
  program
    .command('[...files]', 'what to read')
    .option('-v, --verbose', 'say more', { default: config.verbose })
    .option('-f, --force', 'overwrite', { default: config.force })
    .option('-o, --out <out>', 'where to write', { default: config.out })
    .option('-j, --jobs <jobs>', 'parallel jobs', { default: config.jobs ?? 1 })
    .option('-I, --include <include>', 'a folder to search', { default: config.include })
    .option('--mode <mode>', 'how to work', { default: config.mode ?? 'safe' })
    .action((files, options) => {
      if (!['fast', 'safe'].includes(options.mode)) throw new Error('bad mode');
      if (!Number.isInteger(options.jobs) || options.jobs < 1) throw new Error('bad jobs');
      result = { ...options, files };
    });
  program.parse(['node', 'small', ...words]);
  return result;
}
