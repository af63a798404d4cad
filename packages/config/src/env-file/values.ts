import { printable, readTextFile, type FieldModel, type Invocation, type VariableValue } from 'argclass/extend';
import { slipsIn, type Variables } from './slips.js';
import { wordingIn } from './wording.js';

/** What one `.env` file has for the commands that were chosen. */
export function valuesFrom(path: string, invocation: Invocation): VariableValue[] {
  const file = fileAt(path, invocation);
  const text = file && readTextFile(file, invocation, { ifPresent: true });
  if (!file || !text) return [];
  const variables = variablesIn(text);
  const fields = invocation.commands.flatMap((command) => command.fields);

  // The file is shared with other programs, so only this one's variables are looked into.
  const wanted = fields.flatMap(({ env, negativeEnv }) => [env ?? [], negativeEnv ?? []].flat());
  const wording = wordingIn(invocation.catalogue);
  for (const { line, problem } of slipsIn(text, variables, wanted, wording)) {
    invocation.warn(wording.at(printable(file, 300), line, problem));
  }
  return fields.flatMap((field) => valueFor(field, variables, file) ?? []);
}

/** Node 20 makes an indented blank line, an indented comment or a tab part of the next name, which would lose it. */
function variablesIn(text: string): Variables {
  const entries = Object.entries(process.getBuiltinModule('node:util').parseEnv(text));
  const trimmed = entries.flatMap(([key, value]) => {
    const lines = key.split('\n').map((line) => line.trim());
    const name = lines.pop()?.replace(/^export /, '');
    return name && lines.every((line) => !line || line.startsWith('#')) ? [[name, value] as const] : [];
  });
  return new Map([...trimmed, ...entries]);
}

/** An empty variable is unset, as a real one is. */
function valueFor(field: FieldModel, variables: Variables, file: string): VariableValue | undefined {
  const { env, negativeEnv } = field;
  const input = env && variables.get(env);
  if (env && input) return { field, input, name: env, file };
  return negativeEnv && variables.get(negativeEnv) ? { field, input: [false], name: negativeEnv, file } : undefined;
}

/** A path that starts with `~/` leads nowhere if the environment names no home folder. */
function fileAt(path: string, { env }: Invocation): string | undefined {
  if (!/^~[/\\]/.test(path)) return path;
  const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  return home && process.getBuiltinModule('node:path').join(home, path.slice(2));
}
