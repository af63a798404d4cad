import { compileFunction } from 'node:vm';
import * as argclass from 'argclass';
import * as reflect from 'argclass/reflect';
import ts from 'typescript';
import { insertionsFor } from '../src/insertions.js';
import { planFor } from '../src/plan.js';
import { transformer } from '../src/tree-changes.js';

export const IMPORTS =
  "import { Options, command, flag, flatten, free, option, program, subcommand } from 'argclass';\n";

/** A module with the plugin's insertions made. */
export function rewritten(code: string, file = 'cli.ts') {
  const insertions = insertionsFor(code, planFor(code, file)).toSorted((a, b) => a.at - b.at);
  return insertions.reduceRight((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code);
}

/** Compiles and runs a module twice, through the plugin and through the transformer, and gives its exports each time. */
export function runBothWays(code: string, legacy: boolean, modules: Record<string, object>) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: legacy,
  };
  return [
    ts.transpileModule(rewritten(code), { compilerOptions, reportDiagnostics: true }),
    ts.transpileModule(code, { compilerOptions, reportDiagnostics: true, transformers: { before: [transformer] } }),
  ].map(({ outputText, diagnostics }) => {
    expect(diagnostics!.map(({ messageText }) => messageText)).toEqual([]);
    const exports: Record<string, typeof argclass.Options> = {};
    // The function lives outside jest's sandbox, where `Symbol` has no `metadata`.
    compileFunction(outputText, ['exports', 'require', 'Symbol'])(exports, (name: string) => modules[name], Symbol);
    return exports;
  });
}

/** What help says of a module's export `Cli` or its default one. The plugin and the transformer must agree on it. */
export function helpIn(code: string, legacy: boolean, command: string[] = []) {
  const built = runBothWays(code, legacy, { argclass, 'argclass/reflect': reflect });
  const [byPlugin, byTransformer] = built.map((exports) => helpOf(exports.Cli ?? exports.default, command));
  expect(byTransformer).toEqual(byPlugin);
  return byPlugin;
}

function helpOf(target: typeof argclass.Options, command: string[]) {
  let model!: argclass.HelpModel;
  argclass.Options.usage.call(target, { command, layout: (given) => ((model = given), '') });
  const byLabel = (rows: readonly argclass.HelpRow[]) =>
    Object.fromEntries(rows.map(({ label, help }) => [label.split(' ')[0], help || undefined]));
  return {
    help: model.help || undefined,
    discussion: model.discussion || undefined,
    fields: byLabel([...model.positionals, ...model.options.filter(({ label }) => !label.endsWith('--help'))]),
    commands: byLabel(model.commands),
  };
}
