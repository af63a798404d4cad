import { refuseFile, type NamedFile } from '../fault.js';
import { ownLocation } from './own-location.js';

/** Loads an optional peer, at once and in a way that no bundler follows. */
export function loadPeer(name: string, format: string, source: NamedFile): unknown {
  const { createRequire } = process.getBuiltinModule('node:module');
  // In a bundle this module may not know its place, and then the running script is the bundle. The working folder
  // is never tried: it may be someone else's, and must not get to run code.
  for (const locate of [ownLocation, scriptLocation]) {
    let load: NodeJS.Require;
    try {
      load = createRequire(locate()!);
      load.resolve(name);
    } catch {
      continue;
    }
    return load(name);
  }
  refuseFile(source, source.wording.needsParser(format, name), { hint: source.wording.install(name) });
}

function scriptLocation(): string | undefined {
  const script = process.argv[1]!;
  const { isAbsolute } = process.getBuiltinModule('node:path');
  return isAbsolute(script) ? process.getBuiltinModule('node:fs').realpathSync(script) : undefined;
}
