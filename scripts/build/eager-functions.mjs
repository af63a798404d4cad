// V8 skims each function as it loads a file, and reads it again when it is first called. A function expression in
// parentheses is compiled at once instead, which is quicker for one that every run calls. This finds those
// functions by running a small program on the minified code, and rewrites them so.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseAst } from 'rollup/parseAst';
import { childrenOf } from './syntax-tree.mjs';

/** Where each function that the training calls starts in the code. */
function calledFunctions(code, format) {
  const folder = mkdtempSync('.cache/compiled/training-');
  const name = format === 'cjs' ? 'built.cjs' : 'built.mjs';
  writeFileSync(`${folder}/${name}`, code);
  const env = { ...process.env, NODE_V8_COVERAGE: `${folder}/coverage` };
  execFileSync(process.execPath, ['scripts/build/training.mjs', pathToFileURL(`${folder}/${name}`).href], { env });
  const [report] = readdirSync(`${folder}/coverage`);
  const { result } = JSON.parse(readFileSync(`${folder}/coverage/${report}`, 'utf8'));
  const { functions } = result.find((script) => script.url.endsWith(name));
  // The first is the file itself.
  return new Set(functions.slice(1).flatMap(({ ranges: [whole] }) => (whole.count ? whole.startOffset : [])));
}

/** The code of a node, with each arrow function in it that was called written as a function in parentheses. */
function withEagerArrows(code, node, called) {
  let at = node.start;
  let text = '';
  for (const child of childrenOf(node)) {
    // A shorthand property is both its key and its value.
    if (child.start < at) continue;
    text += code.slice(at, child.start) + withEagerArrows(code, child, called);
    at = child.end;
  }
  text += code.slice(at, node.end);
  const isEager = node.type === 'ArrowFunctionExpression' && called.has(node.start) && !node.async;
  if (!isEager || /\b(this|super|arguments)\b/.test(text)) return text;
  const body = withEagerArrows(code, node.body, called);
  const params = node.params.map((param) => code.slice(param.start, param.end));
  return `(function(${params})${node.expression ? `{return(${body})}` : body})`;
}

/** A rollup output plugin for the main entry. It must come after the minifier, which would drop the parentheses. */
export const eagerFunctions = () => ({
  name: 'eager-functions',
  renderChunk(code, _, { format }) {
    const called = calledFunctions(code, format);
    // A declaration is hoisted, so its expression goes to the top, behind only "use strict".
    const top = [];
    const rest = [];
    for (const node of parseAst(code).body) {
      const text = withEagerArrows(code, node, called);
      if (node.directive) top.push(text);
      else if (node.type !== 'FunctionDeclaration' || !called.has(node.start)) rest.push(text);
      else top.push(`const ${node.id.name}=(function${text.slice(node.id.end - node.start)});`);
    }
    if (top.length < 20) this.error('the training program called too few functions');
    return [...top, ...rest].join('\n') + '\n';
  },
});
