import { command, flag, free, option, Options, program } from 'argclass';

export function small() {
  @program({ name: 'small' })
  class Small extends Options {
    @flag({ short: 'v', help: 'say more' }) verbose = false;
    @flag({ short: 'f', help: 'overwrite' }) force = false;
    @option({ short: 'o', help: 'where to write' }) out?: string;
    @option({ short: 'j', help: 'parallel jobs' }) jobs = 1;
    @option({ short: 'I', help: 'a folder to search' }) include: string[] = [];
    @option({ choices: ['fast', 'safe'], help: 'how to work' }) mode: 'fast' | 'safe' = 'safe';
    @free('what to read') files: string[] = [];
  }
  return { parse: (words: string[]) => Small.parse(words), help: () => Small.usage() };
}

export function large(commands: string[], options: string[]) {
  const classFor = () => Options.define(Object.fromEntries(options.map((name) => [name, option(name)])));
  const Large = Options.define({ command: command(Object.fromEntries(commands.map((name) => [name, classFor()]))) });
  return (words: string[]) => Large.parse(words).command;
}
