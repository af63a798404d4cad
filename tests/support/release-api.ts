// Has the compiler compare API reports, which are declaration files in Markdown, with the built declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { insideFolder, ROOT, writeFiles } from './shell.js';

/** Types that a program only hands to argclass, which may therefore accept more. Any other type must stay the same. */
const INPUT_TYPES = ['ConfigFileSpec'];

/** Sample arguments for the generic types. */
const TYPE_ARGUMENTS: Record<string, string> = {
  CommandOf: '<{ Make: new () => { jobs: number } }>',
  Lazy: '<{ jobs: number }>',
  ParseResult: '<number>',
  Validator: '<number>',
  ValueOf: '<[NumberConstructor, DateConstructor]>',
  ValueType: '<number>',
};

/**
 * The compiler cannot relate two copies of the conditional types that check a field. These exports are compared member
 * by member, and `programs/field-types` in the fixtures holds what they must accept and infer.
 */
const FIELD_CHECKERS = /^(option|free|flag|switches|command|flatten|fromSpec|(Value|Flag|Switches|Nested)Decorator)$/;

const moduleOf = (entry: string) => {
  if (entry === 'doc-comments') return join(ROOT, 'packages/doc-comments/dist/index.js');
  if (entry === 'doc-comments-transformer') return join(ROOT, 'packages/doc-comments/dist/transformer.js');
  return entry === 'index' ? 'argclass' : `argclass/${entry}`;
};

const codeOf = (report: string) => /^```ts\n([^]*)^```/m.exec(report)![1];

const privateTypesOf = (code: string) =>
  code
    .split(/^(?=\/\/ @public)/m)
    .filter((declaration) => !/^export /m.test(declaration))
    .join('');

/** The exports of a report. It also declares, without `export`, what those are made of. */
function exportsOf(report: string) {
  // A value whose name is also that of a global is declared under another, and exported with `as`.
  const declared = report
    .replace(/^export \{ \w+ as (\w+) \}/gm, 'export const $1')
    .replace(/^export default /m, 'export const default ')
    .replace(/^export const (\w+): unique symbol/gm, 'export symbol $1');
  return [...declared.matchAll(/^export (\w+) (\w+)/gm)].map(([, kind, name]) => ({ kind, name }));
}

/** Statements, one to a line, that compile only if the export is there and is compatible. */
function assertionsFor(kind: string, name: string) {
  const assign = (from: string, to: string) => `{ const _: ${to} = null! as ${from}; }`;
  if (FIELD_CHECKERS.test(name)) return [`import type { ${name} } from 'CURRENT';`];
  // No two unique symbols are of one type, but only such a symbol can name a member of an interface.
  if (kind === 'symbol')
    return [`{ interface _ { [Now.${name}]: 1 } const key: keyof _ = null! as typeof Now.${name}; }`];
  if (kind === 'const' || kind === 'function') return [assign(`typeof Now.${name}`, `typeof Then.${name}`)];
  const [then, now] = ['Then', 'Now'].map((side) => `${side}.${name}${TYPE_ARGUMENTS[name] ?? ''}`);
  if (kind !== 'class')
    return INPUT_TYPES.includes(name) ? [assign(then, now)] : [assign(then, now), assign(now, then)];
  if (name !== 'Options') return [assign(`typeof ${now}`, `typeof ${then}`)];
  return [
    // The result of `define` is made of conditional types too, and `programs/field-types` holds it.
    assign(`typeof ${now}`, `Omit<typeof ${then}, 'define'> & (new () => ${then})`),
    assign(`Parameters<typeof ${then}.define<{}>>`, `Parameters<typeof ${now}.define<{}>>`),
    // A new member could clash with a field of a subclass.
    assign(`keyof ${now}`, `keyof ${then}`),
  ];
}

/** The members of `then`, at any depth, that `now` lacks. Assignment would overlook an optional one. */
function lostMembers(checker: ts.TypeChecker, report: ts.SourceFile, then: ts.Type, now: ts.Type, path: string) {
  const lost: string[] = [];
  const variants = (types: ts.Type[]) => types.flatMap((type) => (type.isUnion() ? type.types : [type]));
  const isReported = (node: ts.Node | undefined) => node?.getSourceFile() === report;
  const callsOf = (type: ts.Type) => [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const itemsOf = (types: ts.Type[]) =>
    types.filter((type) => checker.isArrayType(type)).map((type) => type.getNumberIndexType()!);

  function walk(thenTypes: ts.Type[], nowTypes: ts.Type[], at: string, above: ts.Node[]) {
    const [before, after] = [variants(thenTypes), variants(nowTypes)];
    if (itemsOf(before).length) walk(itemsOf(before), itemsOf(after), `${at}[]`, above);
    for (const member of before.flatMap((type) => type.getProperties())) {
      const declaration = member.declarations?.[0];
      // A member that starts with a tilde is argclass's own.
      if (!isReported(declaration) || above.includes(declaration!) || member.name.startsWith('~')) continue;
      const kept = after.flatMap((type) => type.getProperty(member.name) ?? []);
      const [type, ...keptTypes] = [member, ...kept].map((symbol) => checker.getTypeOfSymbol(symbol));
      if (kept.length) walk([type], keptTypes, `${at}.${member.name}`, [...above, declaration!]);
      else lost.push(`${at}.${member.name} is gone`);
    }
    for (const call of before.flatMap(callsOf)) {
      if (!isReported(call.declaration) || above.includes(call.declaration!)) continue;
      const [kept, inside] = [after.flatMap(callsOf), [...above, call.declaration!]];
      call.parameters.forEach((parameter, index) => {
        const keptTypes = kept.map((each) => each.getTypeParameterAtPosition(index));
        walk([call.getTypeParameterAtPosition(index)], keptTypes, `${at}(${parameter.name})`, inside);
      });
      const results = kept.map((each) => each.getReturnType());
      walk([call.getReturnType()], results, `${at}()`, inside);
    }
  }
  walk([then], [now], path, []);
  return lost;
}

/** Every way in which the built package breaks a release's reports, which are keyed by the name of their entry. */
export function incompatibilities(release: string, reports: Record<string, string>): string[] {
  const folder = insideFolder(`${release}-api`);
  const entries = Object.keys(reports);
  for (const entry of entries) {
    // The report of `argclass/reflect` leaves out the private types that it shares with the main entry.
    const declarations = codeOf(reports[entry]) + (entry === 'reflect' ? privateTypesOf(codeOf(reports.index)) : '');
    const checks = [
      `import type * as Now from 'CURRENT';`,
      `import type * as Then from './${entry}-report.js';`,
      ...new Set(exportsOf(declarations).flatMap(({ kind, name }) => assertionsFor(kind, name))),
    ];
    writeFiles(folder, {
      [`${entry}-report.d.ts`]: declarations,
      [`${entry}.ts`]: checks.join('\n').replaceAll("'CURRENT'", JSON.stringify(moduleOf(entry))),
    });
  }
  const program = ts.createProgram(
    entries.map((entry) => join(folder, `${entry}.ts`)),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      paths: { unplugin: [join(ROOT, 'packages/doc-comments/node_modules/unplugin/dist/index.d.mts')] },
    },
  );
  const checker = program.getTypeChecker();
  const typeOf = (exported: ts.Symbol) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    return isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  };

  return entries.flatMap((entry) => {
    const checks = program.getSourceFile(join(folder, `${entry}.ts`))!;
    const report = program.getSourceFile(join(folder, `${entry}-report.d.ts`))!;
    // A name that a report cannot resolve would be `any`, which fits everything.
    const unresolved = program.getSemanticDiagnostics(report).filter(({ code }) => [2304, 2307].includes(code));
    const complaints = [...unresolved, ...program.getSemanticDiagnostics(checks)].map(
      ({ file, start, messageText }) => {
        const line = file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line];
        return `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
    const [now, then] = checks.statements
      .filter(ts.isImportDeclaration)
      .map(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier));
    const lost = exportsOf(report.text).flatMap(({ name }) => {
      const [before, after] = [then, now].map((module) => module && checker.tryGetMemberInModuleExports(name, module));
      return after ? lostMembers(checker, report, typeOf(before!), typeOf(after), name) : [`${name} is gone`];
    });
    return [...new Set([...complaints, ...lost])].map((problem) => `${entry}: ${problem}`);
  });
}
