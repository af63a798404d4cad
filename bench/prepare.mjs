import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { run } from '../scripts/run.mjs';

/** Installs the other parsers, and argclass beside them as a user would have it. Returns the contenders' names. */
export function prepare() {
  run('npm', ['ci', '--prefer-offline'], { cwd: 'bench', quiet: true, shell: process.platform === 'win32' });
  for (const name of ['dist', 'package.json']) cpSync(name, `bench/node_modules/argclass/${name}`, { recursive: true });

  rmSync('bench/dist', { recursive: true, force: true });
  mkdirSync('bench/dist');
  const read = (file) => readFileSync(`bench/contenders/${file}`, 'utf8');
  const compile = (name, source, experimentalDecorators) => {
    const compilerOptions = { target: 'es2022', module: 'esnext', experimentalDecorators };
    writeFileSync(`bench/dist/${name}.js`, ts.transpileModule(source, { compilerOptions }).outputText);
    return name;
  };
  const others = readdirSync('bench/contenders').filter((file) => file.endsWith('.js'));
  return [
    compile('argclass', read('argclass.ts'), false),
    compile('argclass-legacy', read('argclass.ts'), true),
    ...[
      ...others.map((file) => compile(file.slice(0, -3), read(file))),
      // The last release that supports Node 20 starts sooner than the current one, so both are shown.
      compile('commander-14', read('commander.js').replace("'commander'", "'commander-14'")),
    ].sort(),
  ];
}

/** The bytes of a contender's small program, bundled, minified and gzipped. */
export function bundleSize(name) {
  const contents = `import { small } from './${name}.js'; console.log(small().parse(process.argv.slice(2)));`;
  const settings = { bundle: true, minify: true, platform: 'node', format: 'esm', write: false, logLevel: 'error' };
  const stdin = { contents, resolveDir: 'bench/dist' };
  // The checkout's own tsconfig would map `argclass` to the source, in place of the built package.
  const [bundle] = buildSync({ ...settings, stdin, tsconfigRaw: {} }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}
