// What the plugin uses of ESLint and of typescript-eslint's parser. It imports neither, nor TypeScript, at run time.
import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';

/** Text to put in place of a range of the file. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

/** A name in a scope, with the places that declare it. */
export interface Variable {
  readonly defs: readonly { readonly node: TSESTree.Node }[];
}

/** The names that a block, a function or a module declares. */
export interface LexicalScope {
  readonly set: ReadonlyMap<string, Variable>;
  readonly upper: LexicalScope | null;
}

/** A parsed file. It has a `program` only where the parser was set up for type information. */
export interface Source {
  readonly text: string;
  readonly parserServices?: {
    readonly program?: ts.Program | null;
    readonly esTreeNodeToTSNodeMap?: { get(node: TSESTree.Node): ts.Node };
  };
  getText(node: TSESTree.Node): string;
  getScope(node: TSESTree.Node): LexicalScope;
  getTokenAfter(node: TSESTree.Node | TSESTree.Token): TSESTree.Token | null;
  getTokenBefore(node: TSESTree.Node | TSESTree.Token): TSESTree.Token | null;
  getLastToken(node: TSESTree.Node): TSESTree.Token | null;
}

/** A change that an editor offers, and that `--fix` does not make. */
export interface Suggestion {
  readonly messageId: string;
  readonly data?: Record<string, string>;
  readonly fix: () => readonly Edit[];
}

/** What ESLint gives a rule. */
export interface Context {
  readonly sourceCode: Source;
  report(problem: {
    node: TSESTree.Node;
    messageId: string;
    data?: Record<string, string>;
    fix?: () => readonly Edit[];
    suggest?: Suggestion[];
  }): void;
}

/** Type information for one file. */
export interface Types {
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  typeOf(node: TSESTree.Node): ts.Type;
}

/** The file's type information, if the parser has any. */
export function typesOf({ parserServices }: Source): Types | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = parserServices ?? {};
  if (!program || !nodes) return undefined;
  const checker = program.getTypeChecker();
  return {
    checker,
    options: program.getCompilerOptions(),
    typeOf: (node) => checker.getTypeAtLocation(nodes.get(node)),
  };
}
