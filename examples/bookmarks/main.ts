import { Bookmarks } from './cli.js';

await Bookmarks.main();
