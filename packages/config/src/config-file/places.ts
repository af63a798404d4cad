// Where a config file may be, in the order in which the places are tried.
import { expandHome, homeIn, isSamePath, startsAtHome } from '@argclass/files';
import type { Env } from '@argclass/schema';
import { CODE_EXTENSIONS } from '../formats/code.js';
import type { DataFormat } from '../formats/tree.js';
import { isAnchored, type ConfigFileSpec, type SearchEntry } from './spec.js';

/** A file that may be the config file, and how it would be read. */
export interface Candidate {
  readonly file: string;
  /** The format that the program gave. `either` is JSON or YAML, and like `undefined` gives way to an extension. */
  readonly format?: DataFormat | 'either' | undefined;
  readonly table?: readonly string[] | undefined;
  /** Whether it is looked for in parent folders too. */
  readonly upward?: boolean | undefined;
  /** Whether it is one guess among many, so that a folder that is closed to this user is no error. */
  readonly isGuess?: boolean;
  /** Whether it is in a parent of the working folder, where another user may have put it. */
  readonly isInParent?: boolean;
}

/** The candidates of one folder. Only one of them should exist. */
export type Rivals = readonly Candidate[];

const DATA_EXTENSIONS = ['json', 'jsonc', 'yaml', 'yml', 'toml'];

/** The places for the project's file. Entries that follow one another are tried folder by folder, so the nearest wins. */
export function* projectPlaces(spec: ConfigFileSpec, env: Env): Generator<Rivals> {
  let run = usualNames(spec);
  for (const entry of spec.search ?? []) {
    if (typeof entry !== 'string' && !isAnchored(entry.path)) {
      run.push(candidateOf(entry));
      continue;
    }
    yield* inEachFolder(run, env);
    run = [];
    const candidate = typeof entry === 'string' ? { file: entry } : candidateOf(entry);
    const file = expandHome(candidate.file, env);
    if (!startsAtHome(file)) yield [{ ...candidate, file }];
  }
  yield* inEachFolder(run, env);
}

/** The places for the user's file. */
export function userPlaces(spec: ConfigFileSpec, env: Env): Rivals[] {
  const folder = spec.app && userFolder(env);
  return folder ? [inConfigFolder(folder, spec)] : [];
}

/** The places for the system's files, the strongest first. Each may have one. */
export function systemPlaces(spec: ConfigFileSpec, env: Env): Rivals[] {
  const { delimiter, isAbsolute } = process.getBuiltinModule('node:path');
  const listed = env.XDG_CONFIG_DIRS || (process.platform === 'win32' ? '' : '/etc/xdg');
  const folders = [...new Set(listed.split(delimiter))];
  return folders
    .filter((each) => isAbsolute(each) && each !== userFolder(env))
    .map((each) => inConfigFolder(each, spec));
}

function inConfigFolder(folder: string, spec: ConfigFileSpec): Rivals {
  const stem = process.getBuiltinModule('node:path').join(folder, spec.app!, 'config');
  return extensionsOf(spec).map((extension) => ({ file: `${stem}.${extension}`, isGuess: true }));
}

/** A file that was named. One that has the name of a searched file, such as `package.json`, is read as that would be. */
export function namedPlace(file: string, spec: ConfigFileSpec): Candidate {
  const { basename } = process.getBuiltinModule('node:path');
  const entries = (spec.search ?? []).flatMap((entry) => (typeof entry === 'string' ? [] : candidateOf(entry)));
  const namesake = [...entries, ...usualNames(spec)].find((each) => isSamePath(basename(each.file), basename(file)));
  return { file, format: namesake?.format ?? (spec.app ? 'either' : undefined), table: namesake?.table };
}

/** The working folder, unless it has been removed. */
export function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

function candidateOf({ path, format, table, upward }: SearchEntry): Candidate {
  return { file: path, format: format ?? 'either', table: table?.split('.'), upward };
}

function usualNames(spec: ConfigFileSpec): Candidate[] {
  const { app } = spec;
  if (!app) return [];
  const stems = [`.${app}rc`, `${app}.config`, app, `.config/${app}`];
  const named = stems.flatMap((stem) => extensionsOf(spec).map((extension) => ({ file: `${stem}.${extension}` })));
  return [{ file: `.${app}rc`, format: 'either' as const }, ...named, { file: 'package.json', table: [app] }].map(
    (candidate) => ({ ...candidate, upward: true, isGuess: true }),
  );
}

function extensionsOf({ code }: ConfigFileSpec): string[] {
  return code ? [...DATA_EXTENSIONS, ...CODE_EXTENSIONS] : DATA_EXTENSIONS;
}

function* inEachFolder(candidates: Rivals, env: Env): Generator<Rivals> {
  const { dirname, join } = process.getBuiltinModule('node:path');
  let folder = candidates.length ? workingFolder() : undefined;
  if (folder === undefined) return;
  const within = (start: string, rivals: Rivals): Rivals =>
    rivals.map((each) => ({ ...each, file: join(start, each.file) }));
  yield within(folder, candidates);

  const upward = candidates.filter((each) => each.upward).map((each) => ({ ...each, isGuess: true, isInParent: true }));
  const named = homeIn(env);
  const home = named && realPath(named);
  while (upward.length && folder !== dirname(folder) && !isLastFolder(folder, home)) {
    folder = dirname(folder);
    yield within(folder, upward);
  }
}

/** Whether a search goes no higher: the folder is the home folder, or has `.git`. */
function isLastFolder(folder: string, home: string | undefined): boolean {
  // Only on Windows can the working folder's path hold a link, or a short name such as `RUNNER~1`.
  if (home && isSamePath(process.platform === 'win32' ? realPath(folder) : folder, home)) return true;
  try {
    return process.getBuiltinModule('node:fs').existsSync(process.getBuiltinModule('node:path').join(folder, '.git'));
  } catch {
    // It throws where the runtime's permissions close the folder.
    return false;
  }
}

function realPath(folder: string): string {
  try {
    return process.getBuiltinModule('node:fs').realpathSync.native(folder);
  } catch {
    return process.getBuiltinModule('node:path').resolve(folder);
  }
}

function userFolder(env: Env): string | undefined {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  // The XDG specification has a relative path ignored.
  if (env.XDG_CONFIG_HOME && isAbsolute(env.XDG_CONFIG_HOME)) return env.XDG_CONFIG_HOME;
  if (process.platform === 'win32' && env.APPDATA) return env.APPDATA;
  const home = homeIn(env);
  return home && join(home, '.config');
}
