// Carries out a plan on TypeScript's tree. Its nodes are found by where they end, on which both parsers agree.
import ts from 'typescript';
import { FILTER, planFor, type Plan, type SpecChange, type Texts } from './plan.js';

const { factory } = ts;

/**
 * Turns doc comments into help, as a TypeScript transformer that runs before the compiler's own.
 *
 * @example
 * typescript({ transformers: { before: [transformer] } });
 */
export function transformer(context: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  return (file) => {
    const mayNeedChange = !file.isDeclarationFile && FILTER.id.test(file.fileName) && FILTER.code.test(file.text);
    const plan = mayNeedChange ? planFor(file.text, file.fileName) : undefined;
    return plan ? changed(file, plan, context) : file;
  };
}

function changed(file: ts.SourceFile, plan: Plan, context: ts.TransformationContext): ts.SourceFile {
  const specs = new Map(plan.specs.map((change) => [change.call.end, change]));
  const classes = new Map(plan.classes.map(({ path, texts }) => [path.node.end, texts]));
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isDecorator(node)) {
      const call = withoutParentheses(node.expression);
      const change = specs.get(call.end);
      return change && ts.isCallExpression(call) ? factory.updateDecorator(node, withTexts(call, change)) : node;
    }
    const texts = classes.get(original.end);
    return texts && ts.isClassLike(node) ? described(node, texts, plan.freeName) : node;
  };
  const visited = ts.visitEachChild(file, visit, context);
  return classes.size ? withImport(visited, plan) : visited;
}

function withoutParentheses(expression: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(expression) ? withoutParentheses(expression.expression) : expression;
}

function withTexts(call: ts.CallExpression, { index, form, texts }: SpecChange): ts.CallExpression {
  const written = call.arguments[index];
  let spec: ts.Expression;
  if (!written) spec = objectOf(texts);
  else if (form === 'string') spec = objectOf(texts, factory.createPropertyAssignment('help', written));
  else if (form === 'object')
    spec = objectOf(texts, ...(withoutParentheses(written) as ts.ObjectLiteralExpression).properties);
  else spec = factory.createCallExpression(merger(texts), undefined, [written]);
  const all = [...call.arguments].toSpliced(index, 1, spec);
  return factory.updateCallExpression(call, call.expression, call.typeArguments, all);
}

function objectOf(texts: Texts, ...later: ts.ObjectLiteralElementLike[]): ts.Expression {
  const keys = Object.entries(texts).map(([key, text]) =>
    factory.createPropertyAssignment(key, factory.createStringLiteral(text)),
  );
  return factory.createObjectLiteralExpression([...keys, ...later]);
}

/** `(spec) => ({ TEXTS, ...(typeof spec === 'string' ? { help: spec } : spec) })` */
function merger(texts: Texts): ts.Expression {
  const spec = factory.createIdentifier('spec');
  const isString = factory.createStrictEquality(
    factory.createTypeOfExpression(spec),
    factory.createStringLiteral('string'),
  );
  const asHelp = objectOf({}, factory.createPropertyAssignment('help', spec));
  const asObject = factory.createConditionalExpression(isString, undefined, asHelp, undefined, spec);
  const parameter = factory.createParameterDeclaration(undefined, undefined, spec);
  const body = objectOf(texts, factory.createSpreadAssignment(asObject));
  return factory.createArrowFunction(undefined, undefined, [parameter], undefined, undefined, body);
}

/** Puts a decorator on a class. It goes last and so runs first: any other that describes the class replaces it. */
function described(node: ts.ClassLikeDeclaration, texts: Texts, namespace: string): ts.Node {
  const program = factory.createPropertyAccessExpression(factory.createIdentifier(namespace), 'program');
  const decorator = factory.createDecorator(factory.createCallExpression(program, undefined, [objectOf(texts)]));
  const written = [...(node.modifiers ?? [])];
  const modifiers = written.toSpliced(written.findLastIndex(ts.isDecorator) + 1, 0, decorator);
  const { name, typeParameters, heritageClauses, members } = node;
  return ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members)
    : factory.updateClassExpression(node, modifiers, name, typeParameters, heritageClauses, members);
}

/** It is `import * as`, since the compiler rewrites a named import's uses for CommonJS only if it has checked them. */
function withImport(file: ts.SourceFile, { entry, freeName }: Plan): ts.SourceFile {
  const namespace = factory.createNamespaceImport(factory.createIdentifier(freeName));
  const clause = factory.createImportClause(false, undefined, namespace);
  const added = factory.createImportDeclaration(undefined, clause, factory.createStringLiteral(entry.source.value));
  const statements = file.statements.flatMap((each) => (each.end === entry.end ? [each, added] : [each]));
  return factory.updateSourceFile(file, ts.setTextRange(factory.createNodeArray(statements), file.statements));
}
