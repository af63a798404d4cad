import { command, flag, flatten, free, lazy, option, Options, program, subcommand, type CommandOf } from 'argclass';
import { duration, integer, maxLength, pattern } from 'argclass/values';

// `fixtures/forge-v1.json` describes this program, and must never be written again: it stands for users' snapshots.

class Log {
  @option({ choices: ['info', 'debug'], help: 'how much to log', section: 'Logging' }) level: 'info' | 'debug' = 'info';
}

@subcommand({
  help: 'build the given targets',
  aliases: ['m'],
  examples: [{ command: 'forge make -j 4 all', help: 'Build everything, four jobs at a time.' }],
})
class Make {
  @free('what to build') targets: string[] = [];
  @option({ short: 'j', help: 'parallel jobs', meta: 'N', type: integer({ min: 1, max: 64 }) }) jobs = 1;
  @option({ type: duration(), default: '90s', help: 'when to give up' }) timeout!: number;
  @flag({ help: 'reuse old results', conflicts: ['clean'] }) cache = true;
  @flag({ hidden: true }) clean = false;
}

@subcommand({ help: 'copy the build into place', groups: [{ fields: ['user', 'system'], max: 1 }] })
class Install {
  @option({ required: true, env: 'PREFIX', help: 'where to install' }) prefix!: string;
  @option({ secret: true, requires: ['user'], help: 'for the registry' }) token = 'hunter2';
  @option({ validate: [pattern(/^\w+$/), maxLength(8)], help: 'install for one user' }) user?: string;
  @flag('install for everyone') system = false;
}

@subcommand({ hidden: true })
class Debug {}

const ShellCommands = { Forge: lazy(async (): Promise<new () => object> => Forge) };

@subcommand('work in a sandbox')
class Sandbox {
  @command(ShellCommands) command?: object;
}

const Commands = { Make, Install, Debug, Sandbox: lazy(async () => Sandbox) };

@program({
  name: 'forge',
  version: '1.0.0',
  help: 'A small build tool.',
  discussion: 'It builds what has changed.\n\nSteps:\n  1. read\n  2. build',
  examples: ['forge install --prefix /usr/local'],
})
export class Forge extends Options {
  @flag({ short: 'v', global: true, help: 'say more' }) verbose = 0;
  @option({ bare: 'always', default: 'auto', help: 'when to use color', meta: 'WHEN' }) color!: string;
  @flatten(Log, { prefix: 'log' }) log!: Log;
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}
