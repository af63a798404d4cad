import { Command, Flags } from '@oclif/core';
import { lilconfigSync } from 'lilconfig';

export function run(words) {
  const config = lilconfigSync('small', { searchPlaces: ['small.config.json'] }).search()?.config ?? {};
  class Small extends Command {
    static strict = false;
    static flags = {
      verbose: Flags.boolean({ char: 'v', description: 'say more', default: config.verbose }),
      force: Flags.boolean({ char: 'f', description: 'overwrite', default: config.force }),
      out: Flags.string({ char: 'o', description: 'where to write', default: config.out }),
      jobs: Flags.integer({ char: 'j', min: 1, description: 'parallel jobs', default: config.jobs ?? 1 }),
      include: Flags.string({ char: 'I', multiple: true, multipleNonGreedy: true, description: 'a folder to search' }),
      mode: Flags.string({ options: ['fast', 'safe'], description: 'how to work', default: config.mode ?? 'safe' }),
    };

    async run() {
      const { flags, argv } = await this.parse(Small);
      return { ...flags, files: argv };
    }
  }
  return Small.run(words, import.meta.url);
}
