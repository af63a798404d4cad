// The program that is run in Windows.
import { once } from 'node:events';
import { Options, flag, free, option, program, signalOf, type RunContext } from 'argclass';
import { completions } from 'argclass/completions';
import { configFile, envFile } from 'argclass/config';

@program({
  name: 'forge',
  version: '2.0.0',
  use: [configFile({ app: 'forge', option: 'config' }), envFile(), completions()],
})
class Forge extends Options {
  @option({ help: 'the config file to read' }) config?: string;
  @option({ help: 'how many at once', env: 'FORGE_JOBS' }) jobs = 1;
  @option({ choices: ['light', 'dark'] }) theme: 'light' | 'dark' = 'light';
  @option() title?: string;
  @flag() flood = false;
  @flag() wait = false;
  @free() files: string[] = [];

  async run(context: RunContext): Promise<void> {
    const { stdout } = context;
    const { jobs, theme, title, files } = this;
    if (this.flood) stdout.write('line\n'.repeat(200_000));
    else if (this.wait) await waitFor(signalOf(context));
    else stdout.write(JSON.stringify({ jobs, theme, title, files }));
  }
}

async function waitFor(signal: AbortSignal): Promise<void> {
  const timer = setInterval(() => {}, 1000);
  console.log('waiting');
  await once(signal, 'abort');
  clearInterval(timer);
  console.log('stopped');
  signal.throwIfAborted();
}

void Forge.main();
