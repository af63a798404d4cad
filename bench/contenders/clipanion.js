import { Cli, Command, Option } from 'clipanion';
import { isEnum, isNumber } from 'typanion';

export function small() {
  class Small extends Command {
    static usage = {};
    verbose = Option.Boolean('-v,--verbose', false, { description: 'say more' });
    force = Option.Boolean('-f,--force', false, { description: 'overwrite' });
    out = Option.String('-o,--out', { description: 'where to write' });
    jobs = Option.String('-j,--jobs', '1', { validator: isNumber(), description: 'parallel jobs' });
    include = Option.Array('-I,--include', [], { description: 'a folder to search' });
    mode = Option.String('--mode', 'safe', { validator: isEnum(['fast', 'safe']), description: 'how to work' });
    files = Option.Rest();
  }
  const program = Cli.from([Small], { binaryName: 'small' });
  return { parse: (words) => program.process(words), help: () => program.usage(Small, { detailed: true }) };
}

export function large(commands, options) {
  const classFor = (name) =>
    class extends Command {
      static paths = [[name]];
      constructor() {
        super();
        for (const option of options) this[option] = Option.String(`--${option}`, { description: option });
      }
    };
  const program = Cli.from(commands.map(classFor));
  return (words) => program.process(words);
}
