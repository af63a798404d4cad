import { flag, free, option, Options, program } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile } from 'argclass/config';
import { integer } from 'argclass/values';

export function run(words: string[]) {
  @program({ name: 'small', use: [configFile({ search: ['small.config.json'] }), completions()] })
  class Small extends Options {
    @flag({ short: 'v', help: 'say more' }) verbose = false;
    @flag({ short: 'f', help: 'overwrite' }) force = false;
    @option({ short: 'o', help: 'where to write' }) out?: string;
    @option({ short: 'j', type: integer({ min: 1 }), help: 'parallel jobs' }) jobs = 1;
    @option({ short: 'I', help: 'a folder to search' }) include: string[] = [];
    @option({ choices: ['fast', 'safe'], help: 'how to work' }) mode: 'fast' | 'safe' = 'safe';
    @free('what to read') files: string[] = [];
  }
  return Small.parseOrExit(words);
}
