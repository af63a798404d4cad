import { Command, Option } from 'commander';

export function small() {
  const program = new Command('small')
    .option('-v, --verbose', 'say more', false)
    .option('-f, --force', 'overwrite', false)
    .option('-o, --out <out>', 'where to write')
    .option('-j, --jobs <jobs>', 'parallel jobs', Number, 1)
    .option('-I, --include <include>', 'a folder to search', (value, all = []) => (all.push(value), all))
    .addOption(new Option('--mode <mode>', 'how to work').choices(['fast', 'safe']).default('safe'))
    .argument('[files...]', 'what to read');
  return {
    parse: (words) => ({ ...program.parse(words, { from: 'user' }).opts(), files: program.args }),
    help: () => program.helpInformation(),
  };
}

export function large(commands, options) {
  const program = new Command('large');
  let result;
  for (const name of commands) {
    const command = program.command(name).action((values) => (result = values));
    for (const option of options) command.option(`--${option} <value>`, option);
  }
  return (words) => (program.parse(words, { from: 'user' }), result);
}
