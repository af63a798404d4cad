// The program of `checks/mcp.js`. `shapes` has a field for each form of schema.
import { writeFileSync } from 'node:fs';
import { command, flag, free, lazy, option, Options, program, subcommand, switches, type CommandOf } from 'argclass';
import { mcp } from 'argclass/mcp';
import { duration, integer, keyValue, list } from 'argclass/values';

const branch = { type: 'object', properties: { children: { type: 'array', items: { $ref: '#/$defs/branch' } } } };
const tree = {
  '~standard': {
    version: 1,
    vendor: 'compat',
    validate: (value: unknown) => ({ value }),
    jsonSchema: { input: () => ({ $ref: '#/$defs/branch', $defs: { branch } }) },
  },
} as const;

/** What zod gives for a tuple of a nullable string and anything. */
const row = {
  '~standard': {
    ...tree['~standard'],
    jsonSchema: { input: () => ({ type: 'array', prefixItems: [{ type: ['string', 'null'] }, {}], items: false }) },
  },
} as const;

@subcommand({ help: 'take every form of input', effect: 'write' })
class Shapes {
  @flag() force = false;
  @flag() verbose = 0;
  @switches({ fast: 'skip the checks', slow: 'run them' }) pace: 'fast' | 'slow' = 'slow';
  @option({ type: integer({ min: 1 }) }) jobs = 1;
  @option({ type: duration(), default: '1m' }) wait!: number;
  @option({ negatable: true }) cache: string | false = '.cache';
  @option({ bare: true }) shell?: string | true;
  @option({ type: list(Number) }) ports?: number[];
  @option({ type: [String, Number] }) pair?: [string, number];
  @option({ type: [Number, Number], multi: true }) points: [number, number][] = [];
  @option({ type: keyValue(String, Number) }) limits = new Map<string, number>();
  @option({ type: tree }) tree?: unknown;
  @option({ type: row }) row?: unknown;
  run() {}
}

@subcommand({ help: 'print the arguments', effect: 'read' })
class Echo extends Options {
  @free() words: string[] = [];
  run() {
    console.log(JSON.stringify(this.words));
  }
}

@subcommand({ help: 'never end', effect: 'read' })
class Hang {
  @free({ required: true }) pidFile!: string;
  run() {
    writeFileSync(this.pidFile, String(process.pid));
    setInterval(() => {}, 1000);
  }
}

async function loadHang() {
  console.log('loading');
  return Hang;
}

const Commands = { Shapes, Echo, Hang: lazy(loadHang, { help: 'never end' }) };

@program({ name: 'tool', version: '1.0.0', use: [mcp()] })
class Tool extends Options {
  @command(Commands, { required: true }) command!: CommandOf<typeof Commands>;
}

@program({ name: 'echo', effect: 'read', use: [mcp()] })
class Alone extends Echo {}

// With no subcommand, a `--` is the very first argument of a call.
void (process.env.ALONE ? Alone.main() : Tool.main());
