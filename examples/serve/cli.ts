// A whole application: flags, variables, a config file, response files, a lazy command and Tab completion.
import {
  command,
  flag,
  lazy,
  option,
  Options,
  program,
  sourceOf,
  subcommand,
  type CommandOf,
  type RunContext,
  type Runnable,
  type Source,
} from 'argclass';
import { completions } from 'argclass/completions';
import { configFile, responseFiles } from 'argclass/config';
import { duration, integer, keyValue, path } from 'argclass/values';

@subcommand('show each setting and where it came from')
class Settings implements Runnable {
  run({ stdout, parent }: RunContext): void {
    const serve = parent(Serve);
    for (const key of ['root', 'port', 'maxAge', 'headers', 'quiet'] as const) {
      const value = key === 'headers' ? JSON.stringify(Object.fromEntries(serve.headers)) : String(serve[key]);
      stdout.write(`${key.padEnd(8)} ${value.padEnd(20)} ${describe(sourceOf(serve, key))}\n`);
    }
  }
}

function describe(source: Source): string {
  if (source.kind === 'env') return `the variable ${source.name}`;
  if (source.kind === 'config') return `the file ${source.file}`;
  return source.kind === 'argv' ? 'the command line' : 'the default';
}

// `node:http` is loaded only when the server is to start.
const Start = lazy((): Promise<new () => Runnable> => import('./start.js').then((module) => module.Start), {
  help: 'serve the files',
});
const Commands = { Start, Settings };

@program({
  name: 'serve',
  version: '1.0.0',
  help: 'Serve a folder to this machine alone.',
  envPrefix: 'SERVE',
  use: [configFile({ option: 'config', search: ['serve.json', 'serve.toml'] }), responseFiles(), completions()],
})
export class Serve extends Options {
  @option({ short: 'r', global: true, type: path({ exists: true, kind: 'directory' }), help: 'the folder to serve' })
  root = '.';
  @option({ short: 'p', global: true, type: integer({ min: 0, max: 65535 }), help: 'the port; 0 for any' }) port = 8080;
  @option({ global: true, type: duration(), meta: 'TIME', help: 'how long browsers may cache' }) maxAge = 0;
  @option({ short: 'H', long: 'header', global: true, type: keyValue(), help: 'a header to add' }) headers = new Map<
    string,
    string
  >();
  @flag({ short: 'q', global: true, help: 'do not log requests' }) quiet = false;
  @option({ short: 'c', global: true, type: path(), meta: 'FILE', help: 'a config file' }) config?: string;
  @command(Commands, { default: 'Start' }) command!: CommandOf<typeof Commands>;
}
