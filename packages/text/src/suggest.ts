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
    const isShortened = wanted.length > 1 && name !== wanted && name.startsWith(wanted);
    const distance = isShortened ? 0.5 : editDistance(wanted, name);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours, each counted once. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const distances: number[] = [];
  const between = (i: number, j: number): number => (i && j ? distances[i * width + j]! : i + j);
  for (let i = 1; i <= from.length; i++) {
    for (let j = 1; j <= to.length; j++) {
      const replacing = between(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1);
      const isSwap = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const swapping = isSwap ? between(i - 2, j - 2) + 1 : Infinity;
      distances[i * width + j] = Math.min(between(i - 1, j) + 1, between(i, j - 1) + 1, replacing, swapping);
    }
  }
  return between(from.length, to.length);
}
