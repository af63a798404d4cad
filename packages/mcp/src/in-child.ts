// The part of the add-on that runs in a call's child. It checks what the server could not know beforehand.
import { CliError, UsageError } from 'argclass';
import { undoneBy, type FieldModel, type Invocation } from 'argclass/extend';
import { isPublic } from './properties.js';
import { deno } from './runtime.js';
import { wordingIn } from './wording.js';

const VARIABLE = 'ARGCLASS_MCP_CALL';

/** How long a call's processes have from SIGTERM to SIGKILL, in milliseconds. */
export const GRACE = 2000;

/** How often a child looks for its server, in milliseconds. */
const WATCH_INTERVAL = 500;

/** What a server tells its child. */
export interface Note {
  /** The server's process id. */
  readonly server: number;
  readonly path: readonly string[];
  /** The fields that the call gave, by their places among those of all its commands. */
  readonly given: readonly number[];
}

/** The variables that carry a note. */
export function noteFor(note: Note): Record<string, string> {
  return { [VARIABLE]: JSON.stringify(note) };
}

/** Throws if a program that makes up its own arguments is about to do something other than what was called. */
export function checkCommand(invocation: Invocation, startsServer: boolean): void {
  const note = noteIn(invocation);
  if (note && (startsServer || note.path.join(' ') !== invocation.command.path.join(' '))) {
    throw new CliError(wordingIn(invocation.catalogue).otherArguments);
  }
}

/** Throws if a call would run with other values than it gave, or without one that the server's owner gave. */
export function checkCall(invocation: Invocation): void {
  const note = noteIn(invocation);
  if (!note) return;
  const wording = wordingIn(invocation.catalogue);
  const fields = invocation.commands.flatMap((command) => command.fields);
  const given = fields.filter((_, place) => note.given.includes(place));

  // The message names the call's own field, as the other is not the agent's to know of.
  const undone = undoneBy(invocation, given).find(({ field }) => !isPublic(field));
  if (undone) throw new UsageError(wording.undoesSetting(undone.cause.name));

  // An empty list or a false flag may have no words, and a variable, a config file or `implies` could then fill it.
  const changed = given.filter((field) => isSetElsewhere(field, invocation));
  if (changed.length) throw new UsageError(wording.cannotClear(changed.map(({ name }) => name)));
}

/** Ends this child and its own children if the server is killed before it can do so. */
export function watchServer(invocation: Invocation): void {
  const note = noteIn(invocation);
  // On Windows the system ends a child with its parent.
  if (!note || invocation.env !== process.env || process.platform === 'win32') return;
  const timer = setInterval(() => {
    try {
      process.kill(note.server, 0);
    } catch (error) {
      clearInterval(timer);
      // Any other error says that it may not ask, as under Deno.
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') return;
      setTimeout(() => process.kill(-process.pid, 'SIGKILL'), GRACE).unref();
      process.kill(-process.pid, 'SIGTERM');
    }
  }, WATCH_INTERVAL);
  timer.unref();
}

function isSetElsewhere(field: FieldModel, invocation: Invocation): boolean {
  const source = invocation.sourceOf(field);
  if (source.kind === 'argv' || (source.kind === 'default' && !source.impliedBy)) return false;
  const value = invocation.valueOf(field);
  if (field.kind === 'flag') return field.default ? String(value) !== field.default[0] : !!value;
  const isCollection = typeof value === 'object' && !!value && Symbol.iterator in value;
  return !isCollection || [...(value as Iterable<unknown>)].length > 0;
}

function noteIn({ env }: Invocation): Note | undefined {
  // Every run comes here, and Deno would ask for permission to read the variable.
  const permission = deno()?.permissions.querySync({ name: 'env', variable: VARIABLE });
  const text = !permission || permission.state === 'granted' ? env[VARIABLE] : undefined;
  if (!text) return undefined;
  try {
    const note = JSON.parse(text) as Note;
    // A program that the command starts inherits the variable, and is not meant.
    return note.server === process.ppid ? note : undefined;
  } catch {
    return undefined;
  }
}
