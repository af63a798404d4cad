// The project's own ESLint rule against circles of imports, run by the real ESLint on a small workspace.
import { join, relative } from 'node:path';
import { insideFolder, ROOT, spawn, writeFiles } from './support/shell.js';

const FILES = {
  'types/a.ts': "import type { B } from './b.js';\nexport interface A { b: B }",
  'types/b.ts': "import { type A } from './a.js';\nexport interface B { a: A }",
  'types/outsider.ts': "import type { A } from './a.js';\nexport type C = A;",

  'one/index.ts': "export * from './inner.js';",
  'one/inner.ts': "export const one = 1;\nexport { two } from '@circle/two';",
  'two/index.ts': "import { one } from '@circle/one';\nexport const two = one + 1;",

  'inline/a.ts': "export type A = import('./b.js').B;",
  'inline/b.ts': "export type B = 1;\nexport const load = () => import('./a.js');",

  'diamond/top.ts': "import './left.js';\nimport './right.js';\nimport 'node:fs';\nimport './missing.js';",
  'diamond/left.ts': "import './bottom.js';",
  'diamond/right.ts': "import './bottom.js';",
  'diamond/bottom.ts': "// import './top.js';\nexport const text = \"import './top.js'\";",
};

const reports: Record<string, string[]> = {};

beforeAll(() => {
  const cwd = insideFolder('import-circles');
  const paths = { '@circle/one': ['./one/index.ts'], '@circle/two': ['./two/index.ts'] };
  writeFiles(cwd, {
    ...FILES,
    'tsconfig.base.json': JSON.stringify({ compilerOptions: { module: 'esnext', moduleResolution: 'bundler', paths } }),
    'tsconfig.json': JSON.stringify({ extends: './tsconfig.base.json' }),
    'eslint.config.mjs': `
      import { parser } from 'typescript-eslint';
      import circle from '../../scripts/lint/no-import-circle.mjs';
      const plugins = { local: { rules: { circle } } };
      export default [{ files: ['**/*.ts'], languageOptions: { parser }, plugins, rules: { 'local/circle': 'error' } }];`,
  });
  const eslint = join(ROOT, 'node_modules/eslint/bin/eslint.js');
  const { stdout } = spawn(process.execPath, [eslint, '--format', 'json', '.'], { cwd });
  const results: { filePath: string; messages: { line: number; message: string }[] }[] = JSON.parse(stdout);
  for (const { filePath, messages } of results) {
    reports[relative(cwd, filePath).replaceAll('\\', '/')] = messages.map(({ line, message }) => `${line}: ${message}`);
  }
});

const circle = (line: number, ...files: string[]) => [
  `${line}: These files import each other in a circle: ${files.join(' -> ')}. Move what they share to a new file.`,
];

test('a circle of type imports is reported in each of its files', () => {
  expect(reports['types/a.ts']).toEqual(circle(1, 'types/a.ts', 'types/b.ts', 'types/a.ts'));
  expect(reports['types/b.ts']).toEqual(circle(1, 'types/b.ts', 'types/a.ts', 'types/b.ts'));
});

test('a circle is followed through package names and re-exports', () => {
  expect(reports['one/inner.ts']).toEqual(circle(2, 'one/inner.ts', 'two/index.ts', 'one/index.ts', 'one/inner.ts'));
});

test('import() counts, as a type and as a call', () => {
  expect(reports['inline/b.ts']).toEqual(circle(2, 'inline/b.ts', 'inline/a.ts', 'inline/b.ts'));
});

test('a file that only leads into a circle is not reported', () => {
  expect(reports['types/outsider.ts']).toEqual([]);
});

test('two ways to one file, and imports in comments and strings, are no circle', () => {
  expect(['top', 'left', 'right', 'bottom'].map((name) => reports[`diamond/${name}.ts`])).toEqual([[], [], [], []]);
});
