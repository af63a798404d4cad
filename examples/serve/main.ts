import { Serve } from './cli.js';

await Serve.main();
