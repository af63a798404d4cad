import type { Env } from '@argclass/schema';

/** The home folder, if the environment names one. */
export function homeIn(env: Env): string | undefined {
  return (process.platform === 'win32' && env.USERPROFILE) || env.HOME || undefined;
}

/** Whether a path starts at the home folder. A shell does not expand the `~` in `--config=~/a` or in `@~/a`. */
export function startsAtHome(file: string): boolean {
  return /^~[/\\]/.test(file);
}

/** A path with the home folder in place of its `~`, if the environment names one. */
export function expandHome(file: string, env: Env): string {
  const home = homeIn(env);
  return home && startsAtHome(file) ? process.getBuiltinModule('node:path').join(home, file.slice(2)) : file;
}

/** Whether two paths are written alike. Windows takes no notice of case, or of which way a slash leans. */
export function isSamePath(one: string, other: string): boolean {
  if (process.platform !== 'win32') return one === other;
  return one.replaceAll('/', '\\').toLowerCase() === other.replaceAll('/', '\\').toLowerCase();
}
