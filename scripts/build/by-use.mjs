// Sorts functions by which of the typical runs calls them, so that the source need not be arranged for start-up.
// It decides only when a function is read and compiled, and never what it does.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { homeOf, OF_NO_RUN, RUNS } from './parts.mjs';

/** The rollup plugin, for the compiled source in a folder. */
export function byUse(folder) {
  let firstCallers;
  let neededAtLoad;
  const moved = new Map();
  return {
    name: 'by-use',
    buildStart() {
      firstCallers = JSON.parse(
        execFileSync(process.execPath, [join(import.meta.dirname, 'typical-runs.mjs'), folder], { stdio: 'pipe' }),
      );
      const statements = Object.keys(firstCallers)
        .filter((file) => homeOf(file) === 'index')
        .flatMap((file) => this.parse(readFileSync(file, 'utf8')).body);
      neededAtLoad = new Set(statements.filter(({ type }) => !/^(Import|Export)/.test(type)).flatMap(namesUsedAtLoad));
    },
    resolveId: (id) => (moved.has(id) ? id : null),
    load: (id) => moved.get(id),
    transform(code, id) {
      if (moved.has(id) || !firstCallers[id]) return null;
      const { kept, others } = sortFunctions(
        id,
        code,
        this.parse(code).body,
        new Map(Object.entries(firstCallers[id])),
        neededAtLoad,
      );
      for (const [otherId, otherCode] of others) moved.set(otherId, otherCode);
      return kept;
    },
  };
}

/** A module's code, and that of a new module for each part that takes some of its functions. */
function sortFunctions(id, code, statements, callers, neededAtLoad) {
  const home = homeOf(id);
  const textOf = ({ start, end }) => code.slice(start, end);
  const ofType = (wanted) => statements.filter(({ type }) => type === wanted);
  const imports = ofType('ImportDeclaration');
  const others = statements.filter(({ type }) => type !== 'ImportDeclaration' && type !== 'FunctionDeclaration');
  const functions = ofType('FunctionDeclaration').flatMap((statement) =>
    placed(statement.id.name, textOf(statement), RUNS[callers.get(statement.id.name)] ?? OF_NO_RUN, home, neededAtLoad),
  );

  const parts = [...new Set(functions.map(({ part }) => part))].filter((part) => part !== home);
  const functionsIn = (part) => functions.filter((each) => each.part === part);
  const namesIn = (part) => functionsIn(part).map(({ name }) => name);
  const codeIn = (part) => [...imports.map(textOf), ...functionsIn(part).map(({ text }) => text)];
  const declared = [...functions.map(({ name }) => name), ...others.flatMap(namesDeclaredBy)];
  const exported = others.flatMap(({ specifiers = [] }) => specifiers.map((each) => each.exported.name));
  const idOf = (part) => `${id}?part=${part}`;
  const importOf = (names, from) => `import { ${names} } from ${JSON.stringify(from)};`;
  return {
    kept: [
      ...parts.map((part) => importOf(namesIn(part), idOf(part))),
      ...codeIn(home),
      ...others.map(textOf),
      parts.length ? `export { ${declared.filter((name) => !exported.includes(name))} };` : '',
    ].join('\n'),
    others: parts.map((part) => {
      const rest = declared.filter((name) => !namesIn(part).includes(name));
      return [idOf(part), [importOf(rest, id), ...codeIn(part), `export { ${namesIn(part)} };`].join('\n')];
    }),
  };
}

/** A function in the part where it belongs. If it is named while its file loads, a stand-in stays behind. */
function placed(name, text, run, home, neededAtLoad) {
  const part = home === 'index' ? run.keepsIn : home;
  if (part !== home && neededAtLoad.has(name)) {
    const moved = `${name}InPart`;
    return [
      { name, part: home, text: `function ${name}(...given) {\n\treturn ${moved}(...given);\n}` },
      { name: moved, part, text: text.replace(` ${name}(`, ` ${moved}(`) },
    ];
  }
  // V8 skims a function when it loads a file, and reads it again at its first call, unless it stands in parentheses.
  return {
    name,
    part,
    text: run.alwaysUses.includes(part) ? `const ${name} = (${text.replace(` ${name}(`, ' (')});` : text,
  };
}

function namesDeclaredBy({ type, id, declarations = [] }) {
  return type === 'ClassDeclaration' ? [id.name] : declarations.map((each) => each.id.name);
}

/** The variables that a piece of syntax names outside any function. */
function namesUsedAtLoad(node) {
  if (typeof node !== 'object' || !node || /Function/.test(node.type)) return [];
  if (node.type === 'Identifier') return [node.name];
  return Object.entries(node).flatMap(([slot, child]) =>
    slot === 'key' && !node.computed ? [] : namesUsedAtLoad(child),
  );
}
