// The root command. It imports the commands, and none of them imports it.
import { CliError, command, program, UsageError, type CommandOf } from 'argclass';
import { prompts } from 'argclass/prompts';
import { Add } from './commands/add.js';
import { Clear } from './commands/clear.js';
import { Import } from './commands/import.js';
import { List } from './commands/list.js';
import { Shared } from './shared.js';

const Commands = { Add, List, Import, Clear };

@program({
  name: 'bookmarks',
  version: '1.0.0',
  help: 'Keep a list of links.',
  use: [prompts()],
  onError(error, { argv, stdout }) {
    // After a usage error there is no instance to ask, so this looks at the arguments.
    if (!argv.includes('--json') || !(error instanceof UsageError || error instanceof CliError)) return undefined;
    stdout.write(JSON.stringify({ error: error.message }) + '\n');
    return error instanceof CliError ? error.exitCode : 2;
  },
})
export class Bookmarks extends Shared {
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}
