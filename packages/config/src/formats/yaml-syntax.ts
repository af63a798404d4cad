import type * as Yaml from 'yaml';
import { lineAt, refuseExcess, refuseFile } from '../fault.js';
import { MAX_NESTING, MAX_YAML_TOKENS } from '../limits.js';
import * as say from '../messages.js';
import { refuseSyntax, type Input } from './tree.js';

/** Every scalar stays text. The library's own check of keys takes quadratic time, so the caller does that. */
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false } as const;

/** An opening bracket makes a collection, which takes the memory of this many other tokens. */
const BRACKET_WEIGHT = 4;

/** The library's nodes for a YAML text. It runs the library's stages one by one, to stop at the first fault. */
export function parseYaml(input: Input, yaml: typeof Yaml): Yaml.ParsedNode | null {
  const { file, text } = input;
  countTokens(input, yaml);
  let first: { code: string; offset: number } | undefined;
  const refuse = (code: string, offset: number): never => {
    // The library catches what is thrown inside a collection, and reports that too.
    first ??= { code, offset };
    refuseSyntax(input, say.badSyntax('YAML', say.yamlProblems[first.code]), lineAt(text, first.offset));
  };
  // Left to itself, the composer keeps an `Error` for each fault, and a large file can have millions.
  const onError = (place: number | number[] | { offset: number }, code: string, _: string, warning?: boolean): void => {
    if (warning) return;
    if (typeof place === 'number') refuse(code, place);
    else refuse(code, Array.isArray(place) ? place[0]! : place.offset);
  };
  const composer = new yaml.Composer(OPTIONS);
  Object.assign(composer, { onError });

  function* checkedTokens(): Generator<Yaml.CST.Token> {
    let documents = 0;
    for (const token of tokensOf(input, yaml)) {
      if (token.type === 'error') refuse('UNEXPECTED_TOKEN', token.offset);
      // A `---` on the last line starts a document with nothing in it, which loses nothing.
      if (token.type === 'document' && documents++ && (token.value || documents > 2)) {
        refuseFile(file, say.manyDocuments, { line: lineAt(text, token.offset) });
      }
      yield token;
    }
  }

  const documents = [...composer.compose(checkedTokens(), true, text.length)];
  for (const { errors } of documents) if (errors[0]) refuse(errors[0].code, errors[0].pos[0]);
  return documents[0]!.contents;
}

function countTokens({ file, text }: Input, yaml: typeof Yaml): void {
  // No character counts for more than a bracket does.
  if (text.length * BRACKET_WEIGHT < MAX_YAML_TOKENS) return;
  let count = 0;
  for (const token of new yaml.Lexer().lex(text)) {
    count += token === '[' || token === '{' ? BRACKET_WEIGHT : 1;
    if (count > MAX_YAML_TOKENS) refuseExcess(file, say.tooManyTokens, { hint: say.useJson });
  }
}

function* tokensOf({ file, text }: Input, yaml: typeof Yaml): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // Besides the collections, the stack holds the document and a scalar. The exact count comes later.
    if (parser.stack.length > MAX_NESTING + 2) refuseExcess(file, say.tooNested, { line: lineAt(text, parser.offset) });
  }
  yield* parser.end();
}
