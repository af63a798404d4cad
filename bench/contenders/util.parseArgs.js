import { parseArgs } from 'node:util';

export function small() {
  const options = {
    verbose: { type: 'boolean', short: 'v' },
    force: { type: 'boolean', short: 'f' },
    out: { type: 'string', short: 'o' },
    jobs: { type: 'string', short: 'j', default: '1' },
    include: { type: 'string', short: 'I', multiple: true },
    mode: { type: 'string', default: 'safe' },
  };
  return {
    parse(args) {
      const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
      if (values.mode !== 'fast' && values.mode !== 'safe') throw new Error('bad mode');
      return { ...values, jobs: Number(values.jobs), files: positionals };
    },
  };
}

export function large(commands, options) {
  const schemas = new Map(
    commands.map((name) => [name, Object.fromEntries(options.map((each) => [each, { type: 'string' }]))]),
  );
  return ([name, ...args]) => parseArgs({ args, options: schemas.get(name) }).values;
}
