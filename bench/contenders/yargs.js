import yargs from 'yargs';

export function small() {
  const program = yargs()
    .scriptName('small')
    .parserConfiguration({ 'greedy-arrays': false })
    .strictOptions()
    .options({
      verbose: { alias: 'v', type: 'boolean', describe: 'say more' },
      force: { alias: 'f', type: 'boolean', describe: 'overwrite' },
      out: { alias: 'o', type: 'string', describe: 'where to write' },
      jobs: { alias: 'j', type: 'number', default: 1, describe: 'parallel jobs' },
      include: { alias: 'I', type: 'string', array: true, describe: 'a folder to search' },
      mode: { choices: ['fast', 'safe'], default: 'safe', describe: 'how to work' },
    });
  return {
    parse(words) {
      const values = program.parseSync(words);
      return { ...values, files: values._ };
    },
    help: () => program.getHelp(),
  };
}

export function large(commands, options) {
  const program = yargs().strict();
  for (const name of commands) {
    program.command(name, name, Object.fromEntries(options.map((each) => [each, { type: 'string', describe: each }])));
  }
  return (words) => program.parseSync(words);
}
