// V8 checks the syntax of every function as it loads a file, called or not, but passes over a string eight times
// as quickly. So Node's build of the main entry holds the functions that most runs never call as a string, and
// compiles it when one of them is first called. A second file would do the same, but would break under any bundler
// or packager that did not know to take it along.
import { parseAst } from 'rollup/parseAst';
import { childrenOf } from './syntax-tree.mjs';

/** The names that a node mentions. A local that hides a top-level name counts too, which only defers less. */
function namesIn(node) {
  if (node.type === 'Identifier') return [node.name];
  const label = node.computed ? undefined : (node.property ?? (node.shorthand ? undefined : node.key));
  return childrenOf(node).flatMap((child) => (child === label ? [] : namesIn(child)));
}

/** The name that a statement declares, if it does. */
function declaredBy({ declarations, id }, text) {
  if (!declarations) return id?.name;
  if (declarations.length > 1 || !declarations[0].id.name) throw new Error(`declare one name at a time: ${text}`);
  return declarations[0].id.name;
}

/** Each top-level statement, with the statements that it uses. */
function statementsOf(code) {
  const statements = parseAst(code).body.map((node) => {
    const text = code.slice(node.start, node.end);
    return { node, text, name: declaredBy(node, text) };
  });
  const named = new Map(statements.map((each) => [each.name, each]));
  for (const each of statements) each.uses = namesIn(each.node).flatMap((name) => named.get(name) ?? []);
  return statements;
}

/** The statements that can be reached from some, without going into any of `ends`. */
function reach(starts, ends) {
  const found = new Set(starts);
  for (const each of found) if (!ends.includes(each)) each.uses.forEach((used) => found.add(used));
  return found;
}

/** Runs in the built file. Node's `vm` serves where `--disallow-code-generation-from-strings` is set. */
function compileDeferred(text, shared) {
  let make;
  try {
    // eslint-disable-next-line no-new-func -- the text is a constant of the build
    make = Function(text);
  } catch {
    make = process.getBuiltinModule('vm').compileFunction(text);
  }
  return make(...shared);
}

/** The code, with some functions, and all that only they use, replaced by stand-ins and a string. */
async function defer(code, group, names, minify) {
  const statements = statementsOf(code);
  const entries = names.map((name) => {
    const entry = statements.find((each) => each.name === name && each.node.type === 'FunctionDeclaration');
    if (!entry) throw new Error(`cannot defer ${name}: the main entry declares no such function`);
    return entry;
  });
  const exportsAndEffects = statements.filter((each) => !each.name);
  const kept = reach(exportsAndEffects, entries);
  const moved = statements.filter((each) => !kept.has(each) || entries.includes(each));
  const shared = [...new Set(moved.flatMap((each) => each.uses))].filter((each) => !moved.includes(each));
  const mutable = shared.find((each) => each.node.kind === 'let');
  if (mutable) throw new Error(`cannot defer ${group}: it would get a stale copy of ${mutable.name}`);

  const parameters = shared.map((each) => each.name);
  const body = moved.map((each) => each.text).join('\n');
  const text = await minify(`'use strict'; const [${parameters}] = arguments; ${body}; return [${names}];`);
  const standIn = ({ name }) => `function ${name}(...given) { return ${group}()[${names.indexOf(name)}](...given); }`;
  return [
    ...statements.filter((each) => kept.has(each)).map((each) => (entries.includes(each) ? standIn(each) : each.text)),
    `let ${group}Functions;`,
    `function ${group}() { return ${group}Functions ??= compileDeferred(${JSON.stringify(text)}, [${parameters}]); }`,
  ].join('\n');
}

/** A rollup output plugin. It must come before the minifier, as `groups` lists functions by their names. */
export const deferredFunctions = (groups, minify) => ({
  name: 'deferred-functions',
  async renderChunk(code) {
    for (const [group, names] of Object.entries(groups)) code = await defer(code, group + 'Group', names, minify);
    return `${code}\n${compileDeferred}`;
  },
});
