// Finds and reads the config files of one parse. Only code has to be waited for, so each step may yield a promise.
import { debug, expandHome, faultOf, isDenied, isSamePath, readTextFile, startsAtHome } from '@argclass/files';
import { bindingOf, usageError, UsageError, valueOf, type Parse, type Steps } from '@argclass/parser';
import { ensure, mayHoldSecret, NEEDS_ASYNC, type Field } from '@argclass/schema';
import { refuseFile, shownPath } from '../fault.js';
import { isCode } from '../formats/code.js';
import { formatByContent, formatByName, readData, tableIn } from '../formats/index.js';
import { isTheProgram, runCode } from '../formats/run-code.js';
import type { Input, Table, Value } from '../formats/tree.js';
import type { Wording } from '../wording.js';
import { namedPlace, projectPlaces, systemPlaces, userPlaces, workingFolder } from './places.js';
import type { Candidate, Rivals } from './places.js';
import { excuseFault } from './shared-files.js';
import { isAnchored, NOT_A_PATH, type ConfigFileSpec } from './spec.js';

/** One add-on's part in one parse. */
export interface Search {
  readonly spec: ConfigFileSpec;
  readonly parse: Parse;
  readonly wording: Wording;
  /** The field that names a file. */
  readonly option: Field | undefined;
}

/** A file that has been read. */
export interface Found {
  readonly input: Input;
  readonly table: Table;
}

/** The files that were named, which must exist, or else those that are found. The strongest comes first. */
export function* findFiles(search: Search): Steps<Found[]> {
  const { spec, parse, option } = search;
  const found: (Found | undefined)[] = [];
  if (option && bindingOf(parse, option)) {
    for (const candidate of namedBy(search, valueOf(parse, option))) found.push(yield* readNamed(search, candidate));
    return found.filter((each) => !!each);
  }
  for (const candidate of namedBy(search, option?.initial)) {
    if (!startsAtHome(candidate.file)) found.push(yield* readFirst(search, [[candidate]]));
  }
  if (!found.some(Boolean)) found.push(yield* readFirst(search, projectPlaces(spec, parse.env)));
  found.push(yield* readFirst(search, userPlaces(spec, parse.env)));
  if (spec.system) for (const rivals of systemPlaces(spec, parse.env)) found.push(yield* readFirst(search, [rivals]));
  return found.filter((each) => !!each);
}

/** The files in a value of the `option` field, the last first. */
function namedBy({ spec, parse, option }: Search, value: unknown): Candidate[] {
  if (!option || value == null || value === false) return [];
  return (value instanceof Set ? [...value] : [value].flat()).reverse().map((each: unknown) => {
    ensure(typeof each === 'string', option.where, NOT_A_PATH);
    return namedPlace(expandHome(each, parse.env), spec);
  });
}

function* readNamed(search: Search, candidate: Candidate): Steps<Found> {
  const input = open(search, candidate);
  const table = tableIn(input, yield* contentOf(search, input)) ?? refuseFile(input, noTable(input));
  debug(search.parse, search.wording.read(shownPath(input.file)));
  return { input, table };
}

function* readFirst(search: Search, places: Iterable<Rivals>): Steps<Found | undefined> {
  for (const rivals of places) {
    for (const [place, candidate] of rivals.entries()) {
      if (!isPresent(search, candidate)) continue;
      let input: Input, content: Value | undefined;
      try {
        input = open(search, candidate);
        content = yield* contentOf(search, input);
      } catch (error) {
        const isShared = candidate.table && !isCode(candidate.file);
        if (!isShared || !excuseFault(error, candidate, search.parse, search.wording)) throw error;
        passOver(search, candidate, search.wording.noTable(candidate.table.join('.')));
        continue;
      }
      const table = tableIn(input, content);
      if (!table) {
        passOver(search, candidate, noTable(input));
        continue;
      }
      debug(search.parse, search.wording.read(shownPath(input.file)));
      for (const other of rivals.slice(place + 1)) warnOfRival(search, candidate, other);
      return { input, table };
    }
  }
  return undefined;
}

/** A rival is never run, and its faults are no error, since it is not the file that is read. */
function warnOfRival(search: Search, winner: Candidate, rival: Candidate): void {
  const { spec, parse, wording } = search;
  try {
    if (isSamePath(rival.file, winner.file) || !isPresent(search, rival)) return;
    const input = rival.table && open(search, rival);
    if (input && (input.format === 'code' || !tableIn(input, readData(input, spec.parsers)))) return;
  } catch (error) {
    if (error instanceof UsageError) return;
    throw error;
  }
  parse.warnings.push(wording.twoCandidates(shownPath(winner.file), shownPath(rival.file)));
}

/** Whether a searched file is there to be read. One that may be there but is out of reach is an error, not a miss. */
function isPresent(search: Search, candidate: Candidate): boolean {
  const { file, isGuess, isInParent, table } = candidate;
  const { wording, parse } = search;
  const fs = process.getBuiltinModule('node:fs');
  let stats;
  try {
    stats = fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    const { kind, reason } = faultOf(error, wording);
    const isMiss = kind === 'missing' || (isGuess && isDenied(error)) || (isInParent && isForeign(file));
    if (isMiss) return passOver(search, candidate, reason);
    throw unreadable(search, file, reason);
  }
  if (!stats) return passOver(search, candidate, wording.noSuchFile);
  if (stats.isDirectory()) return passOver(search, candidate, wording.isDirectory);
  if (isInParent && isForeign(file, stats.uid)) {
    // A file that programs share may well have nothing for this one.
    if (!table) parse.warnings.push(wording.notRead(shownPath(file), wording.otherUsers));
    return passOver(search, candidate, wording.otherUsers);
  }
  // Opening it would wait for a writer, with nothing on the command line to say why.
  if (stats.isFIFO()) throw unreadable(search, file, wording.isPipe);
  if (search.spec.code && isCode(file) && isTheProgram(file)) return passOver(search, candidate, wording.isTheProgram);
  return true;
}

/** Whether a file, or the link that leads to it, belongs to neither this user nor root. Windows has no such owners. */
function isForeign(file: string, ownerOfTarget = 0): boolean {
  try {
    const user = currentUser();
    const isOther = (owner: number): boolean => user !== undefined && owner !== user && owner !== 0;
    return isOther(ownerOfTarget) || isOther(process.getBuiltinModule('node:fs').lstatSync(file).uid);
  } catch {
    return true;
  }
}

function currentUser(): number | undefined {
  try {
    return process.geteuid?.();
  } catch {
    // Deno tells only with `--allow-sys`. The working folder's owner is trusted already, as its files are read.
    return process.getBuiltinModule('node:fs').statSync('.').uid;
  }
}

function passOver({ parse, wording }: Search, { file }: Candidate, reason: string): false {
  debug(parse, wording.passedOver(shownPath(file), reason));
  return false;
}

function open(search: Search, candidate: Candidate): Input {
  const { spec, parse, wording } = search;
  const { file, table = [] } = candidate;
  const text = readTextFile(
    file,
    { catalogue: parse.catalogue },
    {
      onFault({ kind, reason }) {
        const isRelative = kind === 'missing' && file && !isAnchored(file);
        const hint = isRelative ? wording.lookedIn(shownPath(workingFolder() ?? '.')) : undefined;
        if (kind === 'missing' || kind === 'unreadable') throw unreadable(search, file, reason, hint);
      },
    },
  );
  const guarded = mayHoldSecret(parse.scopes[0].schema);
  return { file, wording, text, table, guarded, format: formatOf(candidate, text, spec) };
}

function formatOf({ file, format }: Candidate, text: string, { code }: ConfigFileSpec): Input['format'] {
  if (format && format !== 'either') return format;
  if (isCode(file)) return code ? 'code' : 'json';
  return formatByName(file) ?? (format ? formatByContent(text) : 'json');
}

function* contentOf({ spec, parse }: Search, input: Input): Steps<Value | undefined> {
  if (input.format !== 'code') return readData(input, spec.parsers);
  ensure(parse.canWait, `configFile(): ${shownPath(input.file)}`, NEEDS_ASYNC);
  let content: Value | undefined;
  yield runCode(input).then((result) => (content = result));
  return content;
}

function noTable({ wording, table }: Input): string {
  return wording.noTable(table.join('.'));
}

function unreadable({ wording }: Search, file: string, reason: string, hint?: string): UsageError {
  return usageError('config', wording.cannotReadConfig(shownPath(file), reason), { hint });
}
