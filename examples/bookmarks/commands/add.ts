import { free, option, subcommand, type RunContext, type Runnable } from 'argclass';
import { confirm } from 'argclass/prompts';
import { Shared } from '../shared.js';

@subcommand({ help: 'add a link', effect: 'write' })
export class Add implements Runnable {
  @free({ type: URL, required: true, prompt: 'Which address?' }) url!: URL;
  @option({ short: 't', long: 'tag', help: 'a tag to find it by' }) tags: string[] = [];

  async run(context: RunContext): Promise<number> {
    const { links } = context.parent(Shared).store;
    const { href } = this.url;
    if (links.has(href) && !(await confirm(context, `Replace the tags of ${href}?`))) return 1;
    links.set(href, this.tags);
    return 0;
  }
}
