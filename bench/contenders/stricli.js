import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core';

let result;
let text;
const output = { write: (line) => (text = line) };
const runner = (program) => (words) =>
  run(program, words, { process: { stdout: output, stderr: output } }).then(() => result);
const func = (flags, ...files) => void (result = { ...flags, files });

export function small() {
  const command = buildCommand({
    func,
    docs: { brief: 'small' },
    parameters: {
      flags: {
        verbose: { kind: 'boolean', brief: 'say more' },
        force: { kind: 'boolean', brief: 'overwrite' },
        out: { kind: 'parsed', parse: String, optional: true, brief: 'where to write' },
        jobs: { kind: 'parsed', parse: numberParser, default: '1', brief: 'parallel jobs' },
        include: { kind: 'parsed', parse: String, variadic: true, optional: true, brief: 'a folder to search' },
        mode: { kind: 'enum', values: ['fast', 'safe'], default: 'safe', brief: 'how to work' },
      },
      aliases: { v: 'verbose', f: 'force', o: 'out', j: 'jobs', I: 'include' },
      positional: { kind: 'array', parameter: { parse: String, brief: 'what to read' } },
    },
  });
  const parse = runner(buildApplication(command, { name: 'small' }));
  return { parse, help: () => parse(['--help']).then(() => text) };
}

export function large(commands, options) {
  const commandFor = (brief) => {
    const flags = options.map((name) => [name, { kind: 'parsed', parse: String, optional: true, brief: name }]);
    return buildCommand({ func, docs: { brief }, parameters: { flags: Object.fromEntries(flags) } });
  };
  const routes = Object.fromEntries(commands.map((name) => [name, commandFor(name)]));
  return runner(buildApplication(buildRouteMap({ routes, docs: { brief: 'large' } }), { name: 'large' }));
}
