import { spawnSync } from 'node:child_process';

/** `describe`, for tests that drive other programs. If one is missing they are skipped with a notice, or fail in CI. */
export function describeWith(programs: string[], title: string, body: () => void) {
  const missing = programs.filter((program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status !== 0);
  if (!missing.length) return describe(title, body);
  if (process.env.ARGCLASS_REQUIRE_TOOLS) throw new Error(`${title}: ${missing.join(', ')} must be installed`);
  process.stderr.write(`Skipped "${title}": ${missing.join(', ')} is not installed.\n`);
  describe.skip(title, body);
}
