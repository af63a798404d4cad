import { command, flag, free, option, Options } from 'argclass';

/** A program that has a text in each place where prose can stand, and again in each place that takes one line. */
export function programSaying(text: string) {
  // The text starts a line of its own, since that is where most markup is read.
  const prose = `BEGIN\n${text}\nEND`;
  const Sub = Options.define(
    { file: free(prose) },
    { help: prose, section: prose, usage: prose, examples: [{ command: prose, help: prose }] },
  );
  return Options.define(
    {
      quiet: flag({ help: prose, section: prose, deprecated: prose }),
      out: option({ help: prose, details: prose, defaultHelp: prose, choices: ['a'], choiceHelp: { a: prose } }),
      command: command({ Sub }),
    },
    { name: 'app', help: 'An app.', discussion: prose, helpRows: [{ label: prose, help: prose }] },
  );
}

/** How often the text is shown. The subcommand's help is in the list of commands too. */
export const PLACES = 17;
