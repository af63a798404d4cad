import { typeFlag } from 'type-flag';

export function small() {
  const mode = (text) => {
    if (!['fast', 'safe'].includes(text)) throw new Error('bad mode');
    return text;
  };
  const schema = {
    verbose: { type: Boolean, alias: 'v' },
    force: { type: Boolean, alias: 'f' },
    out: { type: String, alias: 'o' },
    jobs: { type: Number, alias: 'j', default: 1 },
    include: { type: [String], alias: 'I' },
    mode: { type: mode, default: 'safe' },
  };
  return {
    parse(words) {
      // It removes what it reads from the array that it is given.
      const { flags, _ } = typeFlag(schema, [...words]);
      flags.files = _;
      return flags;
    },
  };
}

export function large(commands, options) {
  const schemas = new Map(commands.map((name) => [name, Object.fromEntries(options.map((each) => [each, String]))]));
  return ([name, ...words]) => typeFlag(schemas.get(name), words).flags;
}
