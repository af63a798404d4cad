// Nested subcommands, with help and errors handled by hand.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { command, flag, free, match, option, Options, program, subcommand, UsageError, type CommandOf } from 'argclass';

interface Task {
  title: string;
  done: boolean;
  tags: string[];
}

@subcommand({ help: 'add a task', aliases: ['new'] })
class Add {
  @free({ minCount: 1, help: 'what is to be done' }) title: string[] = [];
  @option({ short: 't', long: 'tag', meta: 'TAG', help: 'a tag; may be repeated' }) tags: string[] = [];
}

@subcommand('show the tasks')
class List {
  @flag({ short: 'a', help: 'show finished tasks too' }) all = false;
}

@subcommand('finish tasks')
class Done {
  @free({ type: Number, minCount: 1, help: 'their numbers' }) numbers: number[] = [];
}

class Tagging {
  @free({ type: Number, required: true, help: "the task's number" }) number!: number;
  @free({ required: true }) tag!: string;
}

@subcommand('tag a task')
class AddTag extends Tagging {}

@subcommand({ help: 'take a tag off a task', aliases: ['rm'] })
class RemoveTag extends Tagging {}

const TagCommands = { Add: AddTag, Remove: RemoveTag };

@subcommand('change the tags of a task')
class Tag {
  @command(TagCommands, { required: true }) command!: CommandOf<typeof TagCommands>;
}

const Commands = { Add, List, Done, Tag };

@program({ name: 'tasks', version: '1.0.0', help: 'Keep a list of tasks in a file.' })
class Tasks extends Options {
  @option({ short: 'f', global: true, env: 'TASKS_FILE', help: 'where the list is kept' }) file = 'tasks.json';
  @command(Commands, { default: 'List' }) command!: CommandOf<typeof Commands>;
}

function main(): void {
  const cli = Tasks.parse();
  if (cli.helpRequested()) return console.log(cli.helpText());

  const tasks: Task[] = existsSync(cli.file) ? JSON.parse(readFileSync(cli.file, 'utf8')) : [];
  const taskAt = (number: number): Task => {
    const task = tasks[number - 1];
    if (!task) throw new UsageError(`there is no task ${number}`, { hint: "'tasks list --all' shows the numbers" });
    return task;
  };

  match(Commands, cli.command, {
    Add: ({ title, tags }) => console.log(`added task ${tasks.push({ title: title.join(' '), done: false, tags })}`),
    List: ({ all }) =>
      tasks.forEach(({ title, done, tags }, index) => {
        if (all || !done) console.log(`${index + 1} [${done ? 'x' : ' '}]`, title, ...tags.map((tag) => '#' + tag));
      }),
    Done: ({ numbers }) => numbers.forEach((number) => (taskAt(number).done = true)),
    Tag: (tag) =>
      match(TagCommands, tag.command, {
        Add: ({ number, tag }) => (taskAt(number).tags = [...new Set([...taskAt(number).tags, tag])]),
        Remove: ({ number, tag }) => (taskAt(number).tags = taskAt(number).tags.filter((each) => each !== tag)),
      }),
  });
  if (cli.commandName() !== 'list') writeFileSync(cli.file, JSON.stringify(tasks, null, 2) + '\n');
}

try {
  main();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.format());
  process.exitCode = 2;
}
