import { refuseFile, type NamedFile } from '../fault.js';
import { ownLocation } from './own-location.js';
import { isSingleExecutable, runningScript } from './running-program.js';

/** Loads an optional peer, at once and in a way that no bundler follows. */
export function loadPeer(name: string, format: string, source: NamedFile): unknown {
  const { createRequire } = process.getBuiltinModule('node:module');
  // In a bundle this module may not know its place, and then the running script is the bundle. The working folder
  // is never tried: it may be someone else's, and must not get to run code.
  for (const locate of [ownLocation, runningScript]) {
    let load: NodeJS.Require;
    try {
      const place = locate();
      if (!place || !isOnDisk(place)) continue;
      load = createRequire(place);
      load.resolve(name);
    } catch {
      continue;
    }
    return load(name);
  }
  const { wording } = source;
  const hint = isSingleExecutable() ? wording.notBuiltIn : wording.install(name);
  refuseFile(source, wording.needsParser(format, name), { hint });
}

/** For code that is in no file, such as one of Bun's executables or a piped script, packages come from the working folder. */
function isOnDisk(place: string): boolean {
  const file = place.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(place) : place;
  // Runtimes make up these names in the working folder, which could hold a real file of the same name.
  if (/[/\\](\[(eval\d*|stdin)\]|\$deno\$[\w.]+)$/.test(file)) return false;
  try {
    // Bun's `stat` finds the files inside an executable, and its `realpath` does not.
    process.getBuiltinModule('node:fs').realpathSync(file);
    return true;
  } catch (error) {
    // A runtime may let code be loaded from a place that it does not let the program read.
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}
