import mri from 'mri';

export function small() {
  return {
    parse(words) {
      // It changes the settings that it is given, so each parse needs its own.
      const values = mri(words, {
        boolean: ['verbose', 'force'],
        string: ['out', 'include', 'mode'],
        alias: { v: 'verbose', f: 'force', o: 'out', j: 'jobs', I: 'include' },
        default: { jobs: 1, mode: 'safe' },
      });
      if (values.mode !== 'fast' && values.mode !== 'safe') throw new Error('bad mode');
      values.files = values._;
      return values;
    },
  };
}

export function large(commands, options) {
  const schemas = new Map(commands.map((name) => [name, { string: [...options] }]));
  return ([name, ...words]) => mri(words, schemas.get(name));
}
