import { breakingChanges } from '@argclass/changes';
import type { Description } from '@argclass/description';
import { CliError, command, free, option, Options, program, subcommand } from '@argclass/options';
import type { CommandOf, RunContext, Runnable } from '@argclass/options';
import { generate, type Job } from './generate.js';
import { readSnapshot, snapshotText } from './snapshot.js';

/** The exit code of every failure but a breaking change, as with `diff` and `grep`. */
export const TROUBLE = 2;

const MODULE = { required: true, help: 'the JavaScript file that exports the class', complete: 'file' } as const;

/** A command that reads a user's class. */
abstract class Reader implements Runnable {
  @option({ short: 'e', meta: 'NAME', help: 'the export to read, where there is more than one' }) export?: string;
  @option({ meta: 'NAME', help: 'let the module see this environment variable' }) env: string[] = [];
  abstract module: string;

  async run(context: RunContext): Promise<number | void> {
    try {
      return await this.work(context);
    } catch (error) {
      throw new CliError((error as Error).message, { exitCode: TROUBLE });
    }
  }

  abstract work(context: RunContext): Promise<number | void>;

  protected generate(format: Job['format'], { env }: RunContext): Promise<string> {
    return generate({ format, module: this.module, exportName: this.export }, env, this.env);
  }
}

@subcommand({ help: 'print a man page', examples: ['argclass man dist/forge.js > forge.1'] })
class Man extends Reader {
  @free(MODULE) module!: string;

  async work(context: RunContext): Promise<void> {
    context.stdout.write(await this.generate('man', context));
  }
}

@subcommand({ help: 'print a Markdown reference', examples: ['argclass markdown dist/forge.js > reference.md'] })
class Markdown extends Reader {
  @free(MODULE) module!: string;

  async work(context: RunContext): Promise<void> {
    context.stdout.write(await this.generate('markdown', context));
  }
}

@subcommand({
  help: 'print a JSON snapshot of the command line',
  examples: ['argclass describe dist/forge.js > cli.json'],
})
class Describe extends Reader {
  @free(MODULE) module!: string;

  async work(context: RunContext): Promise<void> {
    context.stdout.write(snapshotText(await this.generate('json', context)));
  }
}

@subcommand({
  help: 'print a JSON Schema of the config file',
  examples: ['argclass schema dist/forge.js > schema.json'],
})
class Schema extends Reader {
  @free(MODULE) module!: string;

  async work(context: RunContext): Promise<void> {
    context.stdout.write(snapshotText(await this.generate('schema', context)));
  }
}

@subcommand({
  help: 'list the changes since a snapshot that can break a script',
  discussion: `Exits with 0 if there are none, 1 if there are any, and ${TROUBLE} if it could not tell.`,
  examples: ['argclass diff cli.json dist/forge.js'],
})
class Diff extends Reader {
  @free({ required: true, help: "what 'argclass describe' printed, or - for standard input" }) snapshot!: string;
  @free(MODULE) module!: string;

  async work(context: RunContext): Promise<number> {
    const before = await readSnapshot(this.snapshot, context);
    const after = JSON.parse(await this.generate('json', context)) as Description;
    const changes = breakingChanges(before, after);
    context.stdout.write((changes.join('\n') || 'No breaking changes.') + '\n');
    return changes.length ? 1 : 0;
  }
}

const Commands = { Man, Markdown, Describe, Schema, Diff };

/** The `argclass` command. */
@program({
  name: 'argclass',
  package: import.meta.url,
  help: 'Write docs for a class, or check it for breaking changes.',
  usageExitCode: TROUBLE,
})
export class Argclass extends Options {
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}
