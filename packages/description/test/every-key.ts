import { command, flag, free, lazy, option, Options, switches } from 'argclass';

const Search = Options.define(
  {
    sort: option({
      help: 'the order',
      details: 'Sorting uses one thread.',
      choices: ['path', 'size', 'inode'],
      choiceHelp: { path: 'by name', inode: false },
      default: 'path',
      env: 'SORT',
      notes: false,
    }),
    paths: free({ multi: true, defaultHelp: 'the working folder' }),
    extra: free({ afterDashes: true }),
  },
  { hidden: true, effect: 'read' },
);
const Login = Options.define({}, { help: 'sign in', section: 'Account', standalone: true });
const Purge = lazy(async () => Options.define({}), { help: 'drop the index', effect: 'destructive' });
const Plugin = Options.define({ words: free({ multi: true }) });

/** A program with the keys that came after release 1.0. */
export const EveryKey = Options.define(
  {
    case: switches(
      { ignore: { short: 'i', help: 'ignore case' }, smart: 'by the pattern', old: { hidden: true } },
      { default: 'smart', env: 'CASE' },
    ),
    color: flag({ env: 'COLOR', negatable: { long: 'plain', help: 'use no color', env: 'NO_COLOR' } }),
    tag: option({ greedy: true, multi: true }),
    exec: option({ until: ';' }),
    pretty: flag({ overrides: ['tag'], implies: { color: true } }),
    others: free({ unknown: true }),
    command: command({ Search, Login, Purge, Plugin }, { default: 'Search', external: { command: 'Plugin' } }),
  },
  { name: 'seek', helpWhenEmpty: 'error' },
);
