import { object } from '@optique/core/constructs';
import { message } from '@optique/core/message';
import { multiple, withDefault } from '@optique/core/modifiers';
import { argument, option } from '@optique/core/primitives';
import { choice, integer, string } from '@optique/core/valueparser';
import { run as runParser } from '@optique/run';
import { lilconfigSync } from 'lilconfig';

export function run(words) {
  const config = lilconfigSync('small', { searchPlaces: ['small.config.json'] }).search()?.config ?? {};
  const help = (text) => ({ description: message`${text}` });
  const parser = object({
    verbose: option('-v', '--verbose', help('say more')),
    force: option('-f', '--force', help('overwrite')),
    out: withDefault(option('-o', '--out', string(), help('where to write')), config.out),
    jobs: withDefault(option('-j', '--jobs', integer({ min: 1 }), help('parallel jobs')), config.jobs ?? 1),
    include: multiple(option('-I', '--include', string(), help('a folder to search'))),
    mode: withDefault(option('--mode', choice(['fast', 'safe']), help('how to work')), config.mode ?? 'safe'),
    files: multiple(argument(string(), help('what to read'))),
  });
  return runParser(parser, { programName: 'small', args: words, help: 'option', completion: 'both' });
}
