// What the names of tools and of properties have in common.

/** The longest name that clients and model APIs accept. */
export const LONGEST_NAME = 64;

/** How much of a hash tells two names apart. */
const HASH_LENGTH = 8;

/** A name that ends in a hash of what it stands for, cut so that it still fits. */
export function withHash(name: string, original: string): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256').update(original);
  return `${name.slice(0, LONGEST_NAME - HASH_LENGTH - 1)}_${hash.digest('hex').slice(0, HASH_LENGTH)}`;
}
