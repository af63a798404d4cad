import { processWords } from '@argclass/options/internal';
import { newCursor, nextToken, peek, takeValue } from '@argclass/parser';

/**
 * Splits a command line with no schema. Names have no dashes, and a name takes the next word as its value unless
 * that word starts with a dash. It never throws.
 */
export function parseLoose(argv: readonly string[] = processWords()): {
  flags: Set<string>;
  options: Map<string, string>;
  free: string[];
} {
  const result = { flags: new Set<string>(), options: new Map<string, string>(), free: [] as string[] };
  const cursor = newCursor(argv);
  for (let token; (token = nextToken(cursor));) {
    if (token === 'free') {
      result.free.push(cursor.text);
      continue;
    }
    const name = cursor.text.slice(token === 'long' ? 2 : 1);
    const hasValue = cursor.offset ? cursor.assigned : peek(cursor, false)?.startsWith('-') === false;
    if (hasValue) result.options.set(name, takeValue(cursor)!);
    else result.flags.add(name);
  }
  return result;
}
