import { defineCommand, parseArgs, renderUsage, runCommand } from 'citty';

export function small() {
  const args = {
    verbose: { type: 'boolean', alias: 'v', description: 'say more' },
    force: { type: 'boolean', alias: 'f', description: 'overwrite' },
    out: { type: 'string', alias: 'o', description: 'where to write' },
    jobs: { type: 'string', alias: 'j', default: '1', description: 'parallel jobs' },
    include: { type: 'string', alias: 'I', description: 'a folder to search' },
    mode: { type: 'enum', options: ['fast', 'safe'], default: 'safe', description: 'how to work' },
  };
  return {
    parse(words) {
      const values = parseArgs(words, args);
      // citty keeps only the last value of a repeated option.
      const include = words.flatMap((word, at) =>
        word === '-I' ? words[at + 1] : word.startsWith('--include=') ? word.slice(10) : [],
      );
      return { ...values, jobs: Number(values.jobs), include, files: values._ };
    },
    help: () => renderUsage(defineCommand({ meta: { name: 'small' }, args })),
  };
}

export function large(commands, options) {
  let result;
  const commandFor = () =>
    defineCommand({
      args: Object.fromEntries(options.map((name) => [name, { type: 'string', description: name }])),
      run: ({ args }) => (result = args),
    });
  const program = defineCommand({ subCommands: Object.fromEntries(commands.map((name) => [name, commandFor()])) });
  return (rawArgs) => runCommand(program, { rawArgs }).then(() => result);
}
