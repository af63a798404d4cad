import { jsonTree, type JsonVisitor } from './json-tree.js';
import { visitJsonc } from './jsonc.js';
import type { Input, Value } from './tree.js';

/** `JSON.parse` cannot be stopped at a limit, so a longer text goes to the reader that can. */
const LONGEST_PLAIN = 2 ** 18;

/** In valid JSON: a string, with the colon that makes it a key, or else a bracket or a literal. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[[\]{}]|[^\s,\]}]+/g;

/** Reads JSON with comments and trailing commas. */
export function readJson(input: Input): Value {
  return jsonTree(input, (visitor) =>
    isPlain(input.text) ? visitPlain(input.text, visitor) : visitJsonc(input, visitor),
  );
}

function isPlain(text: string): boolean {
  if (text.length > LONGEST_PLAIN) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** What `JSON.parse` gives would not do: it turns `1.10` into 1.1, reorders keys, and hides one that is given twice. */
function visitPlain(text: string, visitor: JsonVisitor): void {
  for (const { 0: token, 1: string = '', 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === '{') visitor.beginTable(index);
    else if (token === '[') visitor.beginList(index);
    else if (token === '}' || token === ']') visitor.end();
    else if (colon) visitor.key(JSON.parse(string) as string, index);
    else visitor.value(JSON.parse(token), index, token.length);
  }
}
