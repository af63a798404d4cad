// Nested subcommands that an AI agent can call too: each says what its effect is, and `mcp()` serves them.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { around, CliError, command, flag, free, option, Options, program, subcommand, UsageError } from 'argclass';
import type { CommandOf, Next, RunContext } from 'argclass';
import { mcp } from 'argclass/mcp';

interface Task {
  title: string;
  done: boolean;
  tags: string[];
}

@subcommand({ help: 'add a task', aliases: ['new'], effect: 'write' })
class Add {
  @free({ minCount: 1, help: 'what is to be done' }) title: string[] = [];
  @option({ short: 't', long: 'tag', meta: 'TAG', help: 'a tag; may be repeated' }) tags: string[] = [];

  run(context: RunContext) {
    const number = context.parent(Tasks).tasks.push({ title: this.title.join(' '), done: false, tags: this.tags });
    console.log(`added task ${number}`);
  }
}

@subcommand({ help: 'show the tasks', effect: 'read' })
class List {
  @flag({ short: 'a', help: 'show finished tasks too' }) all = false;

  run(context: RunContext) {
    context.parent(Tasks).tasks.forEach(({ title, done, tags }, index) => {
      if (this.all || !done) console.log(`${index + 1} [${done ? 'x' : ' '}]`, title, ...tags.map((tag) => '#' + tag));
    });
  }
}

@subcommand({ help: 'finish tasks', effect: 'write' })
class Done {
  @free({ type: Number, minCount: 1, help: 'their numbers' }) numbers: number[] = [];

  run(context: RunContext) {
    for (const number of this.numbers) context.parent(Tasks).taskAt(number).done = true;
  }
}

@subcommand({ help: 'delete every task', effect: 'destructive' })
class Clear {
  run(context: RunContext) {
    context.parent(Tasks).tasks = [];
  }
}

class Tagging {
  @free({ type: Number, required: true, help: "the task's number" }) number!: number;
  @free({ required: true }) tag!: string;
}

@subcommand({ help: 'tag a task', effect: 'write' })
class AddTag extends Tagging {
  run(context: RunContext) {
    const task = context.parent(Tasks).taskAt(this.number);
    task.tags = [...new Set([...task.tags, this.tag])];
  }
}

@subcommand({ help: 'take a tag off a task', aliases: ['rm'], effect: 'write' })
class RemoveTag extends Tagging {
  run(context: RunContext) {
    const task = context.parent(Tasks).taskAt(this.number);
    task.tags = task.tags.filter((each) => each !== this.tag);
  }
}

const TagCommands = { Add: AddTag, Remove: RemoveTag };

@subcommand('change the tags of a task')
class Tag {
  @command(TagCommands, { required: true }) command!: CommandOf<typeof TagCommands>;
}

const Commands = { Add, List, Done, Clear, Tag };

@program({ name: 'tasks', version: '1.0.0', help: 'Keep a list of tasks in a file.', use: [mcp()] })
class Tasks extends Options {
  @option({ short: 'f', global: true, env: 'TASKS_FILE', help: 'where the list is kept' }) file = 'tasks.json';
  @command(Commands, { default: 'List' }) command!: CommandOf<typeof Commands>;

  tasks: Task[] = [];

  taskAt(number: number): Task {
    const task = this.tasks[number - 1];
    if (!task) throw new UsageError(`there is no task ${number}`, { hint: "'tasks list --all' shows the numbers" });
    return task;
  }

  /** An agent's calls run side by side, so a change is made in a lock file, which then takes the list's place. */
  async [around](_: RunContext, next: Next) {
    const lock = this.command instanceof List ? undefined : await takeLock(this.file + '.lock');
    try {
      if (existsSync(this.file)) this.tasks = JSON.parse(readFileSync(this.file, 'utf8'));
      await next();
      if (!lock) return;
      writeFileSync(lock, JSON.stringify(this.tasks, null, 2) + '\n');
      renameSync(lock, this.file);
    } catch (error) {
      if (lock) rmSync(lock);
      throw error;
    }
  }
}

async function takeLock(lock: string): Promise<string> {
  for (let tries = 0; tries < 200; tries++) {
    try {
      writeFileSync(lock, '', { flag: 'wx' });
      return lock;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      await sleep(50);
    }
  }
  throw new CliError(`the list is in use; if nothing is changing it, delete ${lock}`);
}

await Tasks.main();
