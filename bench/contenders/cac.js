import { cac } from 'cac';

export function small() {
  let result;
  const program = cac('small').help();
  program
    .command('[...files]', 'what to read')
    .option('-v, --verbose', 'say more')
    .option('-f, --force', 'overwrite')
    .option('-o, --out <out>', 'where to write')
    .option('-j, --jobs <jobs>', 'parallel jobs', { default: 1 })
    .option('-I, --include <include>', 'a folder to search')
    .option('--mode <mode>', 'how to work', { default: 'safe' })
    // cac checks for unknown options and missing values only on the way to an action.
    .action((files, options) => {
      if (!['fast', 'safe'].includes(options.mode)) throw new Error('bad mode');
      result = { ...options, files };
    });
  return {
    parse: (words) => (program.parse(['node', 'small', ...words]), result),
    help() {
      const { info, log } = console;
      let text;
      console.info = console.log = (line) => (text = line);
      program.parse(['node', 'small', '--help']);
      Object.assign(console, { info, log });
      return text;
    },
  };
}

export function large(commands, options) {
  const program = cac('large');
  for (const name of commands) {
    const command = program.command(name);
    for (const option of options) command.option(`--${option} <value>`, option);
  }
  return (words) => program.parse(['node', 'large', ...words], { run: false }).options;
}
