import arg from 'arg';

export function small() {
  const schema = {
    '--verbose': Boolean,
    '--force': Boolean,
    '--out': String,
    '--jobs': Number,
    '--include': [String],
    '--mode': String,
    '-v': '--verbose',
    '-f': '--force',
    '-o': '--out',
    '-j': '--jobs',
    '-I': '--include',
  };
  return {
    parse(argv) {
      const values = arg(schema, { argv });
      const mode = values['--mode'] ?? 'safe';
      if (mode !== 'fast' && mode !== 'safe') throw new Error('bad mode');
      const { '--verbose': verbose, '--force': force, '--out': out, '--jobs': jobs = 1, '--include': include } = values;
      return { verbose, force, out, jobs, include, mode, files: values._ };
    },
  };
}

export function large(commands, options) {
  const schemas = new Map(
    commands.map((name) => [name, Object.fromEntries(options.map((each) => ['--' + each, String]))]),
  );
  return ([name, ...argv]) =>
    Object.fromEntries(Object.entries(arg(schemas.get(name), { argv })).map(([key, value]) => [key.slice(2), value]));
}
