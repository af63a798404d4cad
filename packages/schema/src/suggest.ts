/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  const bare = (name: string): string => name.replace(/^-+/, '').toLowerCase();
  const wanted = bare(typed);
  let best: string | undefined;
  let least = Math.min(3, wanted.length / 3 + 0.01);
  for (const candidate of candidates) {
    const name = bare(candidate);
    // The length test also keeps a huge word away from the quadratic comparison.
    if (wanted.length > name.length + 2) continue;
    const distance = wanted.length > 1 && name.startsWith(wanted) ? +(name !== wanted) / 2 : editDistance(wanted, name);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours, each counted once. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      row[j] = i
        ? Math.min(
            rows[i - 1]![j]! + 1,
            row[j - 1]! + 1,
            rows[i - 1]![j - 1]! + +(from[i - 1] !== to[j - 1]),
            from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity,
          )
        : j;
    }
  }
  return rows.pop()!.pop()!;
}
