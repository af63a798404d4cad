// An ESLint rule against circles of imports. `import/no-cycle` and its forks pass over imports of types, which tie files
// together for a reader just as much. Names are resolved as the compiler does it, with the `paths` of `tsconfig.json`.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

export default {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow circles of imports and re-exports, those of types included' },
    schema: [],
    messages: { circle: 'These files import each other in a circle: {{files}}. Move what they share to a new file.' },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const options = compilerOptionsFor(filename);
      for (const { file, start, end } of importsIn(filename, sourceCode.text, options)) {
        const way = shortestWay(file, filename, options);
        if (!way) continue;
        const files = [filename, ...way].map((each) => relative(cwd, each).replaceAll('\\', '/')).join(' -> ');
        const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
        context.report({ loc, messageId: 'circle', data: { files } });
      }
    },
  }),
};

/** The files that lead from one file to another by imports, both included, or `undefined` if none do. */
function shortestWay(from, to, options) {
  // A loop over a Map also visits what is added to it meanwhile, so this searches breadth first.
  const ways = new Map([[from, [from]]]);
  for (const [file, way] of ways) {
    if (file === to) return way;
    for (const next of filesImportedBy(file, options)) {
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

const savedImports = new Map();

/** An editor keeps ESLint running, so a file is read again once it has changed, and may be gone. */
function filesImportedBy(file, options) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (savedImports.get(file)?.changedAt !== changedAt) {
    const files = importsIn(file, readFileSync(file, 'utf8'), options).map((each) => each.file);
    savedImports.set(file, { changedAt, files });
  }
  return savedImports.get(file).files;
}

/** The project's own files that a text imports, each with the place of its name. */
function importsIn(file, text, options) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  return moduleNamesIn(source).flatMap((name) => {
    const found = ts.resolveModuleName(name.text, file, options, ts.sys).resolvedModule;
    if (!found || found.isExternalLibraryImport) return [];
    return { file: resolve(found.resolvedFileName), start: name.getStart(source), end: name.end };
  });
}

function moduleNamesIn(source) {
  const names = [];
  const visit = (node) => {
    const name = moduleNameOf(node);
    if (name && ts.isStringLiteralLike(name)) names.push(name);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return names;
}

function moduleNameOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}

function compilerOptionsFor(file) {
  const config = ts.findConfigFile(dirname(file), ts.sys.fileExists);
  if (!config) throw new Error(`no-import-circle needs a tsconfig.json above ${file}`);
  return ts.getParsedCommandLineOfConfigFile(config, undefined, {
    ...ts.sys,
    // Only the options are wanted, so the project's files are not listed.
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  }).options;
}
