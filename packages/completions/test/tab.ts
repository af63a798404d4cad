import { runCli } from 'argclass/testing';

export const REQUEST = ['--argclass-complete=1'];

/** The variables of a request. A line is split at spaces, and its last word is the one under the cursor. */
export const envFor = (line: string | string[]) => ({
  ARGCLASS_WORDS: (typeof line === 'string' ? line.split(' ') : line).join('\x1f'),
});

/** The lines of the reply to a request, which must succeed with no noise. */
export async function reply(target: new () => object, line: string | string[], env = {}) {
  const { stdout, ...rest } = await runCli(target, REQUEST, { env: { ...env, ...envFor(line) } });
  expect(rest).toEqual({ exitCode: 0, stderr: '' });
  return stdout.split('\n').filter(Boolean);
}

/** The words on offer. Paths show as `<files>` or `<directories>`, and a word that takes no space ends in `…`. */
export async function tab(target: new () => object, line: string | string[], env = {}) {
  const rows = (await reply(target, line, env)).map((each) => each.split('\t'));
  const keep = rows[0]?.[0] === ':keep' ? rows.shift()![1] : '';
  return rows.map(([kind, text]) => keep + (text ?? `<${kind.slice(1)}>`) + (kind === ':part' ? '…' : ''));
}
