// What argclass's other entries use of this package, beyond the main entry's exports.
export { wordsForInputs } from './arguments/from-inputs.js';
export { inputsIn, trace } from './arguments/trace.js';
export { helpOfCommand, identityOf } from './identity.js';
export { fileSystem, processWords, scriptName, type Host } from './process/host.js';
export type { RunHooks } from './run/wrappers.js';
export { failureCode } from './run/exit-codes.js';
export { exitCodeOf, Lifetime } from './run/lifetime.js';
export { UNSETTLED } from './run/report.js';
export { runIn } from './run/run.js';
