import yargs from 'yargs';

function jobCount(value) {
  if (!Number.isInteger(value) || value < 1) throw new Error('expected a positive integer');
  return value;
}

export function run(words) {
  const values = yargs()
    .scriptName('small')
    .parserConfiguration({ 'greedy-arrays': false })
    .strictOptions()
    .options({
      verbose: { alias: 'v', type: 'boolean', describe: 'say more' },
      force: { alias: 'f', type: 'boolean', describe: 'overwrite' },
      out: { alias: 'o', type: 'string', describe: 'where to write' },
      jobs: { alias: 'j', type: 'number', coerce: jobCount, default: 1, describe: 'parallel jobs' },
      include: { alias: 'I', type: 'string', array: true, describe: 'a folder to search' },
      mode: { choices: ['fast', 'safe'], default: 'safe', describe: 'how to work' },
      config: { config: true, default: 'small.config.json' },
    })
    .completion()
    .parseSync(words);
  return { ...values, files: values._ };
}
