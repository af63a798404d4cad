// Two ways to state a test of `breakingChanges`.
import { Options } from 'argclass';
import { breakingChanges, describe as describeClass } from 'argclass/docs';

export type Program = Pick<typeof Options, 'parseAsync'> & (new () => Options);

export const changes = async (before: Program, after: Program) =>
  breakingChanges(await describeClass(before), await describeClass(after));

/** What a line gives. `NAME=value` in front of it sets a variable. */
async function outcome(target: Program, line: string) {
  const [, name, value, rest] = /^(?:([A-Z_]+)=(\S*) ?)?(.*)$/.exec(line)!;
  const words = rest.split(' ').filter(Boolean);
  return target.parseAsync(words, { env: name ? { [name]: value } : {} }).then(
    (cli) => JSON.stringify([cli, cli.commandPath(), cli.helpRequested()], ignoreOrder),
    () => 'refused',
  );
}

const ignoreOrder = (_: string, value: unknown) =>
  value instanceof Options ? Object.fromEntries(Object.entries(value).sort()) : value;

/** Checks what is listed, and has the parser confirm it with a line that worked before and goes differently now. */
export function breaks(before: Program, after: Program, line: string, ...expected: string[]) {
  test(expected.join(' / '), async () => {
    expect(await changes(before, after)).toEqual(expected);
    const then = await outcome(before, line);
    expect(then).not.toBe('refused');
    expect(await outcome(after, line)).not.toBe(then);
  });
}

export function safe(title: string, before: Program, after: Program) {
  test(`no break: ${title}`, async () => expect(await changes(before, after)).toEqual([]));
}
