// The package as users get it: packed, installed outside the checkout, and run by real bundlers.
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { outsideFolder, ROOT, spawn, succeed, writeFiles } from '../../../tests/support/shell.js';

const PACKAGE = join(ROOT, 'packages/doc-comments');
const folder = outsideFolder();

const CLI = `import { Options, command, flag, option as opt, type CommandOf } from 'argclass';

/** Build the "given" targets. */
class Make {
  /**
   * Parallel \`jobs\`.
   * @default 1
   */
  @opt({ short: 'j' }) jobs = 1;
}
const Commands = { Make };

/**
 * A small build tool.
 *
 * It reads forge.json.
 */
export class Forge extends Options {
  /** Say more. */ @flag() verbose = 0; fail = () => new Error('here');
  @command(Commands) command?: CommandOf<typeof Commands>;
}

const forge = Forge.parseOrExit();
console.log(forge.fail().stack);
`;

const rollupWith = (plugins: string) => `
  import typescript from '@rollup/plugin-typescript';
  import { rollup } from 'rollup';
  import { transformer } from 'argclass-doc-comments/transformer';
  import esbuild from 'rollup-plugin-esbuild';
  const bundle = await rollup({ input: 'cli.ts', external: ['argclass', 'tslib'], plugins: [${plugins}] });
  await bundle.write({ file: 'out/cli.js', sourcemap: true });`;
const BUILDS = {
  rollup: rollupWith('docComments.rollup(), esbuild()'),
  'rollup, listed last': rollupWith('esbuild(), docComments.rollup()'),
  '@rollup/plugin-typescript': rollupWith(
    'typescript({ noEmitOnError: true, transformers: { before: [transformer] } })',
  ),
  esbuild: `
    import { build } from 'esbuild';
    await build({
      entryPoints: ['cli.ts'], outdir: 'out', bundle: true, packages: 'external', format: 'esm', target: 'es2022',
      sourcemap: true, plugins: [docComments.esbuild()],
    });`,
  vite: `
    import { build } from 'vite';
    await build({
      build: { ssr: 'cli.ts', outDir: 'out', sourcemap: true }, ssr: { external: ['argclass'] }, logLevel: 'warn',
      plugins: [docComments.vite()],
    });`,
};

function build(name: string, script: string, legacy: boolean) {
  const cwd = join(folder, name.replace(/\W+/g, '-'));
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    experimentalDecorators: legacy,
    skipLibCheck: true,
    sourceMap: true,
  };
  writeFiles(cwd, {
    'cli.ts': CLI,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['cli.ts'] }),
    'build.js': `import { docComments } from 'argclass-doc-comments';${script}`,
  });
  return { cwd, ...spawn(process.execPath, ['build.js'], { cwd }) };
}

beforeAll(() => {
  writeFiles(folder, { 'package.json': '{ "type": "module" }' });
  // `npm test` has built it, and other tests may be reading the build.
  const tarball = succeed('npm', ['pack', '--ignore-scripts', '--silent', PACKAGE], { cwd: folder }).trim();
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`], { cwd: folder });
  const links = {
    argclass: ROOT,
    ...Object.fromEntries(
      ['@rollup/plugin-typescript', 'ts-jest', 'tslib', 'typescript'].map((name) => [
        name,
        join(ROOT, 'node_modules', name),
      ]),
    ),
    ...Object.fromEntries(
      ['rollup', 'rollup-plugin-esbuild', 'esbuild', 'vite'].map((name) => [name, join(PACKAGE, 'node_modules', name)]),
    ),
  };
  for (const [name, target] of Object.entries(links)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(target), link);
  }
});

describe.each([
  ['rollup', 'standard'],
  ['rollup', 'legacy'],
  ['rollup, listed last', 'standard'],
  ['@rollup/plugin-typescript', 'standard'],
  ['@rollup/plugin-typescript', 'legacy'],
  ['esbuild', 'standard'],
  ['esbuild', 'legacy'],
  ['vite', 'legacy'],
] as const)('%s, with %s decorators', (bundler, mode) => {
  let cwd: string;
  const run = (...words: string[]) =>
    succeed(process.execPath, ['--enable-source-maps', 'out/cli.js', ...words], { cwd });

  beforeAll(() => {
    const result = build(`${bundler} ${mode}`, BUILDS[bundler], mode === 'legacy');
    expect(result).toMatchObject({ status: 0, stderr: '' });
    cwd = result.cwd;
  });

  test('help has the comments', () => {
    const help = run('--help');
    expect(help).toContain('\n\nA small build tool.\n\nIt reads forge.json.\n\n');
    expect(help).toMatch(/--verbose +Say more\.\n/);
    expect(help).toMatch(/make +Build the "given" targets\.\n/);
    expect(run('make', '--help')).toMatch(/--jobs JOBS +Parallel `jobs`\. \(default: 1\)\n/);
  });

  test('a stack trace has the line and column as they were written', () => {
    const lines = CLI.split('\n');
    const line = lines.findIndex((text) => text.includes('new Error'));
    expect(run().split('\n')[1]).toContain(
      `${join(cwd, 'cli.ts')}:${line + 1}:${lines[line].indexOf('new Error') + 1})`,
    );
  });

  test('the program imports nothing of the plugin', () => {
    expect(readFileSync(join(cwd, 'out/cli.js'), 'utf8')).not.toContain('doc-comments');
  });
});

test('a compiler that gets to the file first is an error, not missing help', () => {
  const { status, stderr } = build('too late', rollupWith('docComments.rollup(), typescript()'), true);
  expect(status).toBe(1);
  expect(stderr).toContain('cli.ts was compiled before argclass-doc-comments could read its comments');
  expect(stderr).toContain('argclass-doc-comments/transformer');
});

test.each([
  ['standard', false],
  ['standard', true],
  ['legacy', false],
  ['legacy', true],
])('ts-jest, with %s decorators and isolatedModules %s', (mode, isolatedModules) => {
  const cwd = join(folder, `ts-jest-${mode}-${isolatedModules}`);
  const legacy = { experimentalDecorators: mode === 'legacy', emitDecoratorMetadata: mode === 'legacy' };
  const compilerOptions = { target: 'es2022', module: 'commonjs', skipLibCheck: true, isolatedModules, ...legacy };
  const astTransformers = { before: ['argclass-doc-comments/transformer'] };
  const jest = { transform: { '\\.ts$': ['ts-jest', { astTransformers }] }, cacheDirectory: join(cwd, 'cache') };
  writeFiles(cwd, {
    'package.json': JSON.stringify({ jest }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'cli.ts': CLI.slice(0, CLI.indexOf('const forge')),
    'cli.test.js': `
      const { Forge } = require('./cli');
      test('help has the comments', () => {
        expect(Forge.usage()).toMatch(/A small build tool\\.[^]*--verbose +Say more\\.[^]*make +Build the "given"/);
      });`,
  });
  const { status, stderr } = spawn(process.execPath, [join(ROOT, 'node_modules/jest/bin/jest.js'), '-i'], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/Tests: +1 passed/) });
  expect(stderr).not.toMatch(/warn/i);
});

test('the tarball has its licence and README, and loads with require', () => {
  expect(readdirSync(join(folder, 'node_modules/argclass-doc-comments'))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  );
  const script = "Object.keys(require('argclass-doc-comments')).join()";
  expect(succeed(process.execPath, ['--print', script], { cwd: folder })).toBe('docComments\n');
});

test('its types fit each bundler', () => {
  writeFiles(folder, {
    'types.ts': `
      import { docComments } from 'argclass-doc-comments';
      const a: import('rollup').Plugin = docComments.rollup();
      const b: import('esbuild').Plugin = docComments.esbuild();
      const c: import('vite').PluginOption = docComments.vite();
      import { transformer } from 'argclass-doc-comments/transformer';
      const d: import('@rollup/plugin-typescript').RollupTypescriptOptions = { transformers: { before: [transformer] } };
      // @ts-expect-error It takes no options.
      docComments.vite({});`,
  });
  const words = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'types.ts'];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(spawn(process.execPath, [tsc, ...words], { cwd: folder })).toMatchObject({ status: 0, stdout: '' });
});
