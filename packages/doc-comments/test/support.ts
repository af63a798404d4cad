import { compileFunction } from 'node:vm';
import * as argclass from 'argclass';
import * as reflect from 'argclass/reflect';
import ts from 'typescript';
import { planFor } from '../src/plan.js';

export const IMPORTS =
  "import { Options, command, flag, flatten, free, option, program, subcommand } from 'argclass';\n";

/** A module with the plugin's insertions made. */
export function rewritten(code: string, file = 'cli.ts') {
  const insertions = planFor(code, file).insertions.toSorted((a, b) => a.at - b.at);
  return insertions.reduceRight((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code);
}

/** Rewrites, compiles and runs a module, and gives what help would say of its export `Cli` or its default one. */
export function helpIn(code: string, legacy: boolean, command: string[] = []) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: legacy,
  };
  const { outputText, diagnostics } = ts.transpileModule(rewritten(code), { compilerOptions, reportDiagnostics: true });
  expect(diagnostics!.map(({ messageText }) => messageText)).toEqual([]);
  const exports: Record<string, typeof argclass.Options> = {};
  const modules: Record<string, object> = { argclass, 'argclass/reflect': reflect };
  // The function lives outside jest's sandbox, where `Symbol` has no `metadata`.
  compileFunction(outputText, ['exports', 'require', 'Symbol'])(exports, (name: string) => modules[name], Symbol);

  let model!: argclass.HelpModel;
  argclass.Options.usage.call(exports.Cli ?? exports.default, { command, layout: (given) => ((model = given), '') });
  const byLabel = (rows: readonly argclass.HelpRow[]) =>
    Object.fromEntries(rows.map(({ label, help }) => [label.split(' ')[0], help || undefined]));
  return {
    help: model.help || undefined,
    discussion: model.discussion || undefined,
    fields: byLabel([...model.positionals, ...model.options.filter(({ label }) => !label.endsWith('--help'))]),
    commands: byLabel(model.commands),
  };
}
