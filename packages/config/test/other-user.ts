const fs = process.getBuiltinModule('node:fs');

afterEach(() => jest.restoreAllMocks());

/**
 * Makes files belong to another user; for a link, that is the link and not its target.
 * Only root can really do so. For anyone else, `stat` and `lstat` name that owner until the test ends.
 */
export function giveAway(...files: string[]) {
  const other = process.geteuid!() + 12345;
  if (process.geteuid!() === 0) return files.forEach((file) => fs.lchownSync(file, other, other));

  const given = files.map((file) => fs.lstatSync(file).ino);
  for (const name of ['statSync', 'lstatSync'] as const) {
    const real = fs[name];
    jest.spyOn(fs, name).mockImplementation((...words) => {
      const stats = real(...words);
      return stats && given.includes(Number(stats.ino)) ? Object.assign(stats, { uid: other }) : stats;
    });
  }
}
