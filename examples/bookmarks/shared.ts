// What every command needs of the root. A command calls `parent(Shared)`, so it never has to import the root.
import { around, flag, option, Options, type Next, type RunContext } from 'argclass';
import { Store } from './store.js';

export class Shared extends Options {
  @option({ short: 'f', global: true, env: 'BOOKMARKS_FILE', help: 'where they are kept' }) file = 'bookmarks.json';
  @flag({ global: true, help: 'print lists and errors as JSON' }) json = false;

  /** It is open while a command runs. */
  store!: Store;

  async [around](_: RunContext, next: Next): Promise<number | void> {
    this.store = await Store.open(this.file);
    try {
      return await next();
    } finally {
      await this.store.close();
    }
  }
}
