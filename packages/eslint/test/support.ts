// Lints, compiles and runs real files, which import the built argclass.
import { join } from 'node:path';
import plugin from 'argclass/eslint';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { insideFolder, ROOT, spawn, succeed, writeFiles } from '../../../tests/support/shell.js';

export const MODES = {
  standard: {},
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
};
export type Mode = keyof typeof MODES;

export const IMPORTS = "import { Options, flag, free, option, program, switches } from 'argclass';\n";

/** A folder with a tsconfig, whose `main.ts` is the file under test. */
export function project(name: string, mode: Mode = 'standard', files: Record<string, string> = {}) {
  const cwd = insideFolder(`eslint/${name}`);
  const basics = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true };
  // Without `lib`, each compile would read the browser's types as well.
  const tsconfig = JSON.stringify({ compilerOptions: { ...basics, lib: ['es2022'], ...MODES[mode] } });
  writeFiles(cwd, { 'tsconfig.json': tsconfig, 'main.ts': '', ...files });
  const linter = new Linter({ cwd });
  const file = join(cwd, 'main.ts');
  const config = (typed: boolean): Linter.Config[] => {
    const withTypes = { project: 'tsconfig.json', tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true };
    const languageOptions = { parser, parserOptions: typed ? withTypes : { tsconfigRootDir: cwd } };
    return [{ files: ['**/*.ts'], languageOptions }, plugin.configs.recommended];
  };
  return {
    lint: (code: string, typed: boolean) => linter.verify(code, config(typed), file),
    fix: (code: string, typed: boolean) => linter.verifyAndFix(code, config(typed), file),
    /** Compiles the code as `main.ts`, and gives the compiler's errors. */
    compile(code: string) {
      writeFiles(cwd, { 'main.ts': code });
      return spawn(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd }).stdout;
    },
    /** Runs what was compiled, and gives the lines that it prints. */
    run: () => succeed(process.execPath, ['main.js'], { cwd }).trimEnd().split('\n'),
  };
}

/** A file with a class on each line after the head, which is one line. A parse of one file is quicker than of many. */
export function classes(head: string, bodies: readonly string[]) {
  const lines = bodies.map((body, index) => `class C${index} extends Options { ${body} }`);
  return [head.replaceAll('\n', ' '), ...lines].join('\n');
}

/** The bodies of the classes of such a file. */
export function bodiesOf(code: string) {
  return [...code.matchAll(/^class C\d+ extends Options \{ (.*) \}$/gm)].map(([, body]) => body);
}
