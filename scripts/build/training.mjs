// What nearly every program does, on the build whose URL is given. See eager-functions.mjs.
const built = await import(process.argv[2]);
const { Options, flag, free, option, program } = built.default ?? built;

class Cli extends Options {
  jobs = 1;
}
flag({ short: 'v' })(Cli.prototype, 'verbose');
option({ short: 'j' })(Cli.prototype, 'jobs');
option({ choices: ['a'] })(Cli.prototype, 'mode');
option()(Cli.prototype, 'out');
free({ multi: true })(Cli.prototype, 'files');
program({ name: 'training' })(Cli);
Cli.parse(['-v', '-j', '1', '--mode=a', 'file']);
