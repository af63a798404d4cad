import { subcommand, type RunContext, type Runnable } from 'argclass';
import { Shared } from '../shared.js';

@subcommand({ help: 'remove every link', effect: 'destructive' })
export class Clear implements Runnable {
  run({ parent }: RunContext): void {
    parent(Shared).store.links.clear();
  }
}
