import type * as Yaml from 'yaml';
import { lineAt, refuseExcess, refuseFile } from '../fault.js';
import { MAX_NESTING, MAX_YAML_TOKENS } from '../limits.js';
import { checkMemory } from '../memory.js';
import type { FixedMessage } from '../wording.js';
import { refuseSyntax } from './slips.js';
import type { Input } from './tree.js';

/** Every scalar stays text. The library's own check of keys takes quadratic time, so the caller does that. */
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false } as const;

/** By the library's codes, as its own messages may quote a secret. */
const PROBLEMS: Readonly<Partial<Record<Yaml.ErrorCode, FixedMessage>>> = {
  BAD_DIRECTIVE: 'yamlBadDirective',
  BAD_DQ_ESCAPE: 'yamlBadEscape',
  BAD_INDENT: 'yamlBadIndent',
  BAD_SCALAR_START: 'yamlBadStart',
  BLOCK_AS_IMPLICIT_KEY: 'yamlBlockAsKey',
  MISSING_CHAR: 'yamlMissing',
  MULTILINE_IMPLICIT_KEY: 'yamlNoColon',
  TAB_AS_INDENT: 'yamlTab',
  UNEXPECTED_TOKEN: 'unexpectedText',
};

/** An opening bracket makes a collection, which counts as this many other tokens. */
const BRACKET_WEIGHT = 4;

/** About the bytes that the library holds for a token, by its kind, as `measure-heap.mjs` checks. */
const TOKEN_BYTES: Readonly<Partial<Record<Yaml.CST.TokenType, number>>> = {
  'flow-seq-start': 1250,
  'flow-map-start': 1250,
  comma: 800,
  'seq-item-ind': 650,
  'explicit-key-ind': 650,
  'map-value-ind': 520,
  space: 70,
  newline: 70,
};
const OTHER_TOKEN_BYTES = 110;

/** The library builds a text in double quotes from one piece for each character, and any other from its lines. */
const PIECE_BYTES = 32;

/** A shorter text is far from any limit. */
const WORTH_COUNTING = 2 ** 15;

/** The library's nodes for a YAML text. It runs the library's stages one by one, to stop at the first fault. */
export function parseYaml(input: Input, yaml: typeof Yaml): Yaml.ParsedNode | null {
  const { text, wording } = input;
  if (text.length > WORTH_COUNTING) countTokens(input, yaml);
  let first: { code: Yaml.ErrorCode; offset: number } | undefined;
  const refuse = (code: Yaml.ErrorCode, offset: number): never => {
    // The library catches what is thrown inside a collection, and reports that too.
    first ??= { code, offset };
    const problem = PROBLEMS[first.code];
    refuseSyntax(input, wording.badSyntax('YAML', problem && wording[problem]), lineAt(text, first.offset));
  };
  const composer = new yaml.Composer(OPTIONS);

  // The composer adds an `Error` to these lists for each fault, and a large file can have millions.
  const stopAtNextFault = (): void => {
    const { errors, warnings } = composer.streamInfo();
    Object.assign(errors, { push: ({ code, pos }: Yaml.YAMLError) => refuse(code, pos[0]) });
    Object.assign(warnings, { push: () => 0 });
  };

  function* checkedTokens(): Generator<Yaml.CST.Token> {
    let documents = 0;
    stopAtNextFault();
    for (const token of tokensOf(input, yaml)) {
      if (token.type === 'error') refuse('UNEXPECTED_TOKEN', token.offset);
      // A `---` on the last line starts a document with nothing in it, which loses nothing.
      if (token.type === 'document' && documents++ && (token.value || documents > 2)) {
        refuseFile(input, wording.manyDocuments, { line: lineAt(text, token.offset) });
      }
      yield token;
      if (token.type === 'document' || token.type === 'doc-end') stopAtNextFault();
    }
  }

  const documents = [...composer.compose(checkedTokens(), true, text.length)];
  for (const { errors } of documents) if (errors[0]) refuse(errors[0].code, errors[0].pos[0]);
  return documents[0]!.contents;
}

function countTokens(input: Input, yaml: typeof Yaml): void {
  const { text, wording } = input;
  let [count, bytes] = [0, text.length];
  for (const token of new yaml.Lexer().lex(text)) {
    count += token === '[' || token === '{' ? BRACKET_WEIGHT : 1;
    const pieces = token.startsWith('"') ? token.length : (lineAt(token, Infinity) - 1) * 2;
    bytes += (TOKEN_BYTES[yaml.CST.tokenType(token) ?? 'scalar'] ?? OTHER_TOKEN_BYTES) + pieces * PIECE_BYTES;
    if (count > MAX_YAML_TOKENS) refuseExcess(input, wording.tooManyTokens(MAX_YAML_TOKENS), { hint: wording.useJson });
  }
  checkMemory(input, bytes);
}

function* tokensOf(input: Input, yaml: typeof Yaml): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(input.text)) {
    yield* parser.next(lexeme);
    // Besides the collections, the stack holds the document and a scalar. The exact count comes later.
    if (parser.stack.length > MAX_NESTING + 2) {
      refuseExcess(input, input.wording.tooNested(MAX_NESTING), { line: lineAt(input.text, parser.offset) });
    }
  }
  yield* parser.end();
}
