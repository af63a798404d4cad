// Prints, as JSON, what mocha and its port make of each case on standard input. It is a process of its own because
// both load ES modules and look for files from the working folder.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);
const { loadOptions } = require('mocha/lib/cli/options.cjs');
const { normalizeRunOptions, validateRunOptions } = require('mocha/lib/cli/run.cjs');
const { types } = require('mocha/lib/cli/run-option-metadata.cjs');
const { Mocha, Init } = await import(pathToFileURL(process.argv[2]));

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const names = Object.values(types)
  .flat()
  .filter((name) => !['config', 'package', 'no-colors'].includes(name));

/** Every option that has a value. mocha leaves a number as a file had it, so all are compared as text. */
function settingsOf(valueOf, nodeFlags) {
  const given = names
    .map((name) => [name, [valueOf(name) ?? []].flat().map(String)])
    .filter(([name, values]) => values.length && (name === 'color' || values[0] !== 'false'));
  return { ...Object.fromEntries(given), nodeFlags };
}

function real(words) {
  const options = loadOptions(words);
  if (options._[0] === 'init') return { init: options._[1] };
  const { 'reporter-option': reporterOptions } = options;
  options.spec = options._.length ? options._ : ['test'];
  normalizeRunOptions(options);
  validateRunOptions(options);
  const nodeFlags = Object.keys(options)
    .filter((name) => name.length > 2 && !names.includes(name) && process.allowedNodeEnvironmentFlags.has('--' + name))
    .map((name) => (options[name] === true ? `--${name}` : `--${name}=${options[name]}`));
  return settingsOf((name) => (name === 'reporter-option' ? reporterOptions : options[name]), nodeFlags);
}

async function port(words) {
  const { command } = await Mocha.parseAsync(words);
  return command instanceof Init
    ? { init: command.path }
    : settingsOf((name) => command[camel(name)], command.nodeFlags);
}

async function outcomeOf(read, words, isRefusal) {
  try {
    return await read(words);
  } catch (error) {
    if (isRefusal(error)) return 'refused';
    throw error;
  }
}

// mocha ends the process for some mistakes.
process.exit = () => {
  throw Object.assign(new Error('exit'), { code: 'ERR_MOCHA_EXIT' });
};

const results = [];
for (const { words, folder, variable = '' } of JSON.parse(readFileSync(0, 'utf8'))) {
  process.chdir(folder);
  process.env.MOCHA_OPTIONS = variable;
  results.push({
    real: await outcomeOf(real, words, ({ code }) => code?.startsWith('ERR_MOCHA')),
    port: await outcomeOf(port, words, ({ name }) => name === 'UsageError'),
  });
}
console.log(JSON.stringify(results));
