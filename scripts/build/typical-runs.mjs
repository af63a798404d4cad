// Makes some typical runs on the compiled source, and prints which of them is the first to call each function:
// node typical-runs.mjs FOLDER
import { Session } from 'node:inspector/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const [folder] = process.argv.splice(2);
const entry = (name) => import(pathToFileURL(resolve(folder, name, 'src/index.js')));

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const { integer } = await entry('values');
const { CliError, command, flag, free, option, Options, program, subcommand } = await entry('options');

/** A class as legacy decorators make it. Each field is a decorator and an initialiser. */
function classOf(fields, decorator = program({})) {
  class Tool extends Options {
    constructor() {
      super();
      for (const [key, [, initialiser]] of Object.entries(fields)) this[key] = initialiser;
    }
    run() {
      if (this.out === 'fail') throw new CliError('failed');
      if (this.out === 'crash') throw new Error('crashed');
      return 0;
    }
  }
  for (const [key, [decorate]] of Object.entries(fields)) decorate(Tool.prototype, key);
  decorator(Tool);
  return Tool;
}

const PLAIN = { verbose: [flag({ short: 'v' }), false], jobs: [option(), 1], out: [option()], files: [free(), []] };
const COMMON = {
  ...PLAIN,
  color: [flag(), true],
  include: [option({ type: String }), []],
  mode: [option({ choices: ['fast', 'safe'] }), 'safe'],
  level: [flag({ short: 'l' }), 0],
  name: [option({ required: true, validate: () => undefined })],
  host: [option({ env: 'HOST', default: 'localhost' })],
  token: [option({ env: true, secret: true })],
  width: [option({ type: integer() }), 80],
  retries: [option({ type: (text) => parseInt(text), default: 3 })],
};
const WORDS = ['-v', '--jobs', '4', 'file'];

const RUNS = {
  plain: () => classOf(PLAIN).parse(WORDS),

  common() {
    process.argv.push(...WORDS, '--no-color', '-ll', '--mode=fast', '--name', 'x', '--retries=1');
    classOf(COMMON, program({ version: '1.0.0', envPrefix: 'TOOL' })).parseOrExit(undefined, {
      env: { HOST: 'example' },
    });
    Options.define({ verbose: flag() }).tryParse([]);
  },

  async addOns() {
    const [{ completions }, { configFile }] = await Promise.all(['completions', 'config'].map(entry));
    const use = [configFile({ search: [join(import.meta.dirname, 'typical-runs.json')] }), completions()];
    classOf({ ...PLAIN, jobs: [option({ type: integer() }), 1], include: COMMON.include }, program({ use })).parse(
      WORDS,
    );
  },

  async main() {
    for (const out of ['fail', 'crash', 'succeed']) await classOf(PLAIN).main([...WORDS, '--out', out]);
  },

  commands: () =>
    classOf({ command: [command({ Build: classOf(PLAIN, subcommand('build')) })] }).main(['build', ...WORDS]),

  help: () => classOf(COMMON).parse(['--help']).helpText(),

  errors: () => [['--job'], ['--jobs', 'x'], []].map((words) => classOf(COMMON).tryParse(words).error.format()),
};

const firstCallers = {};
for (const [name, run] of Object.entries(RUNS)) {
  await run();
  for (const { url, functions } of (await session.post('Profiler.takePreciseCoverage')).result) {
    if (!url.startsWith('file:')) continue;
    const callers = (firstCallers[fileURLToPath(url)] ??= Object.create(null));
    for (const { functionName, ranges } of functions) if (ranges[0].count) callers[functionName] ??= name;
  }
}
console.log(JSON.stringify(firstCallers));
