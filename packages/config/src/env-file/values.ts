import {
  printable,
  readTextFile,
  usageError,
  type FieldModel,
  type Invocation,
  type VariableValue,
} from 'argclass/extend';
import { variablesIn, type Variable } from './variables.js';
import { wordingIn } from './wording.js';

/** What `markBadBytes` leaves in a text. */
const BAD_BYTE = /\udcff/u;

/** What one `.env` file has for the commands that were chosen. */
export function valuesFrom(path: string, invocation: Invocation, pipes: boolean): VariableValue[] {
  const file = fileAt(path, invocation);
  const text = file && textOf(file, invocation, pipes);
  if (!file || !text) return [];

  // The file is shared with other programs, so only this one's variables are looked into.
  const fields = invocation.commands.flatMap((command) => command.fields);
  const names = [...new Set(fields.flatMap(({ env, negativeEnv }) => [env ?? [], negativeEnv ?? []].flat()))];
  const variableOf = variablesIn(text, names);
  const found = names.flatMap((name) => {
    const variable = variableOf(name);
    return variable ? [{ name, ...variable }] : [];
  });

  const wording = wordingIn(invocation.catalogue);
  for (const { name, value = '', line, slip } of found.sort((one, other) => one.line - other.line)) {
    const here = (problem: string): string => wording.at(printable(file, 300), line, problem);
    if (BAD_BYTE.test(value)) throw usageError('config', here(wording.notUtf8(name)), { hint: wording.saveAsUtf8 });
    if (slip) invocation.warn(here(wording[slip](name)));
  }
  return fields.flatMap((field) => valueFor(field, variableOf, file) ?? []);
}

function textOf(file: string, invocation: Invocation, pipes: boolean): string | undefined {
  const isPipe = isNamedPipe(file);
  if (isPipe && !pipes) {
    const wording = wordingIn(invocation.catalogue);
    throw usageError('config', wording.isPipe(printable(file, 300)), { hint: wording.allowPipes });
  }
  return readTextFile(file, invocation, { ifPresent: !isPipe, markBadBytes: true });
}

function isNamedPipe(file: string): boolean {
  try {
    return process.getBuiltinModule('node:fs').statSync(file, { throwIfNoEntry: false })?.isFIFO() ?? false;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** An empty variable is unset, as a real one is. */
function valueFor(
  field: FieldModel,
  variableOf: (name: string) => Variable | undefined,
  file: string,
): VariableValue | undefined {
  const { env, negativeEnv } = field;
  const input = env && variableOf(env)?.value;
  if (env && input) return { field, input, name: env, file };
  return negativeEnv && variableOf(negativeEnv)?.value ? { field, input: [false], name: negativeEnv, file } : undefined;
}

/** A path that starts with `~/` leads nowhere if the environment names no home folder. */
function fileAt(path: string, { env }: Invocation): string | undefined {
  if (!/^~[/\\]/.test(path)) return path;
  const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  return home && process.getBuiltinModule('node:path').join(home, path.slice(2));
}
