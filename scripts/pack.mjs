// Keeps `prepare` out of the packed package.json: node scripts/pack.mjs before|after
// An install from git needs that script. A tarball is built already, but npm would warn about it all the same.
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const ORIGINAL = '.cache/package.original.json';

if (process.argv[2] === 'before') {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  // If the script is gone already, an earlier pack was interrupted, and its copy is still the one to put back.
  if (manifest.scripts.prepare) {
    mkdirSync('.cache', { recursive: true });
    copyFileSync('package.json', ORIGINAL);
    delete manifest.scripts.prepare;
    writeFileSync('package.json', JSON.stringify(manifest, null, 2) + '\n');
  }
} else {
  renameSync(ORIGINAL, 'package.json');
}
