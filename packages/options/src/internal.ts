// What argclass's other entries use of this package, beyond the main entry's exports.
export { modelOf } from './help.js';
export { fileSystem, processWords, scriptName, type Host } from './host.js';
export { identityOf } from './identity.js';
export { runIn } from './run.js';
