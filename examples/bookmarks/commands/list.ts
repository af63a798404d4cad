import { option, subcommand, type RunContext, type Runnable } from 'argclass';
import { Shared } from '../shared.js';

@subcommand({ help: 'print the links', effect: 'read' })
export class List implements Runnable {
  @option({ short: 't', help: 'only those with this tag' }) tag?: string;

  run({ stdout, parent }: RunContext): void {
    const { store, json } = parent(Shared);
    const links = [...store.links].filter(([, tags]) => this.tag === undefined || tags.includes(this.tag));
    if (json) stdout.write(JSON.stringify(Object.fromEntries(links)) + '\n');
    else for (const [url, tags] of links) stdout.write([url, ...tags].join(' ') + '\n');
  }
}
