import { command, flag, flatten, free, option, Options } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile, responseFiles } from 'argclass/config';
import * as values from 'argclass/values';
import * as v from 'valibot';
import { z } from 'zod';

// Release 1.0.0 wrote `fixtures/every-type-v1.json` for this program. Neither may change.

enum Level {
  Low,
  High,
}
const Log = Options.define({
  level: option({ choices: Level, default: Level.High }),
  color: flag({ negatable: true }),
});

const Schemas = Options.define({
  mode: option({ type: z.enum(['fast', 'safe']).describe('how to work') }),
  preset: option({ type: z.enum(['a', 'b']).default('a') }),
  picked: option({ type: v.picklist(['x', 'y']), default: 'x' }),
  table: option({ type: z.object({ a: z.number() }), default: { a: 1 } }),
  numbers: option({ type: z.array(z.number()), multi: false, default: [1, 2] }),
  sizes: option({ type: z.coerce.number(), default: [1, 2] }),
  files: free({ multi: true }),
});

const Values = Options.define({
  port: option({ type: values.integer({ min: 1, radix: 16 }), default: 255, validate: values.range(1, 999) }),
  ratio: option({ type: values.float({ max: 1 }), default: '0.50' }),
  wait: option({ type: values.duration(), default: 90_000, bare: '1h' }),
  size: option({ type: values.byteSize(), default: '1KiB' }),
  letter: option({ type: values.char(), default: 'x' }),
  input: option({ type: values.path({ kind: 'file', allowStdin: true }), default: '-' }),
  host: option({ type: values.ip({ version: 4 }), default: '127.0.0.1' }),
  listen: option({ type: values.socketAddress(), default: 'localhost:80' }),
  define: option({ type: values.keyValue(String, Number), default: new Map([['a', 1]]) }),
  list: option({ type: values.list(Number), default: [1, 2] }),
  area: option({ type: values.scan`${Number}x${values.integer()}`, default: '1x2' }),
  name: option({ validate: [values.nonEmpty(), values.pattern(/^a/), values.maxLength(9)] }),
  big: option({ default: 2 ** 60 }),
  since: option({ type: Date, default: '2024-02-29' }),
  home: option({ type: URL, default: 'https://example.com' }),
  pin: option({ secret: true, choices: ['1'], default: '1' }),
  point: free({ type: [Number, Number], default: '1,2' }),
});

export const EveryType = Options.define(
  {
    config: option({ short: 'c' }),
    output: option({ short: 'o', aliases: ['out_file'] }),
    verbose: flag({ count: true, global: true }),
    log: flatten(Log, { prefix: 'log' }),
    command: command({ Schemas, Values }, { default: 'Schemas' }),
  },
  {
    name: 'every',
    version: '1.0.0',
    envPrefix: 'EVERY',
    abbreviations: true,
    use: [configFile({ option: 'config' }), responseFiles(), completions()],
  },
);
