// The main entry is built as one file, since each further file costs start-up time. The other entries reach its
// compiler and parser through here, so that they carry no second copy and the main entry exports nothing private.
import { Options } from './index.js';
import type { internals } from './internals.js';

/** The main entry's own compiler, parser and runner. */
export const core = (Options as unknown as Record<symbol, typeof internals>)[Symbol.for('argclass.internals')]!;

export { fileSystem, processWords, scriptName, type Host } from './host.js';
