import { createInterface } from 'node:readline';
import { CliError, ExitCode, signalOf, subcommand, type RunContext, type Runnable } from 'argclass';
import { Shared } from '../shared.js';

@subcommand({ help: 'add the links on standard input, as `list` prints them', effect: 'write' })
export class Import implements Runnable {
  async run(context: RunContext): Promise<void> {
    const { links } = context.parent(Shared).store;
    const before = links.size;
    // Ctrl-C ends the loop, and what has been read so far is still counted and saved.
    for await (const line of createInterface({ input: context.stdin, signal: signalOf(context) })) {
      const [address, ...tags] = line.trim().split(/\s+/);
      if (!address) continue;
      if (!URL.canParse(address)) throw new CliError(`'${address}' is no URL`, { exitCode: ExitCode.DataErr });
      const { href } = new URL(address);
      links.set(href, [...new Set([...(links.get(href) ?? []), ...tags])]);
    }
    context.stdout.write(`${links.size - before} new\n`);
  }
}
