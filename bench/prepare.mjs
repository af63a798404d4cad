// Installs the parsers and compiles their programs into bench/dist.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { run } from '../scripts/run.mjs';
import { installIfStale } from '../scripts/stale.mjs';

const read = (file) => readFileSync(join(import.meta.dirname, file), 'utf8');

/** The path of a compiled file. */
export const built = (file) => join(import.meta.dirname, 'dist', file);

/** An empty folder for a package, beside the other parsers, where a user would have it. */
function packageFolder(name) {
  const folder = join(import.meta.dirname, 'node_modules', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  return folder;
}

/** Installs the peers, the checkout's build and each tarball. Returns our contenders: which package, in which mode. */
export function install(tarballs) {
  installIfStale(import.meta.dirname, 'the other parsers');
  rmSync(built(''), { recursive: true, force: true });
  mkdirSync(built(''));

  const current = packageFolder('argclass');
  for (const name of ['dist', 'package.json']) cpSync(name, join(current, name), { recursive: true });
  const packed = tarballs.map((tarball, index) => {
    const library = `argclass-packed-${index}`;
    run('tar', ['-xzf', tarball, '--strip-components=1', '-C', packageFolder(library)]);
    return { name: basename(tarball), library, legacy: false };
  });
  return [
    { name: 'argclass', library: 'argclass', legacy: false },
    { name: 'argclass-legacy', library: 'argclass', legacy: true },
    ...packed,
  ];
}

function compile(program, name, source, experimentalDecorators = false) {
  const compilerOptions = { target: 'es2022', module: 'esnext', experimentalDecorators };
  const file = built(`${program}-${name.replaceAll(' ', '-')}.js`);
  writeFileSync(file, ts.transpileModule(source, { compilerOptions }).outputText);
  return { name, file };
}

const compileOurs = (program, ours, source) =>
  ours.map(({ name, library, legacy }) => ({
    ...compile(program, name, source.replaceAll("from 'argclass", `from '${library}`), legacy),
    isOurs: true,
  }));

/** Each parser's small program, which is in one file with its large one. */
export function smallPrograms(ours) {
  const files = readdirSync(join(import.meta.dirname, 'contenders')).filter((file) => file.endsWith('.js'));
  const peers = [
    ...files.map((file) => [basename(file, '.js'), read(`contenders/${file}`)]),
    // The last release that supports Node 20 starts sooner than the current one, so both are shown.
    ['commander-14', read('contenders/commander.js').replace("'commander'", "'commander-14'")],
  ];
  return [
    ...compileOurs('small', ours, read('contenders/argclass.ts')),
    ...peers.sort(([a], [b]) => a.localeCompare(b)).map(([name, source]) => compile('small', name, source)),
  ];
}

/**
 * The whole tool: the small program with a config file, completions and a value type. cac and commander have no
 * completions and oclif's are a plugin, so those three do less.
 */
export function wholeTools(ours) {
  const commander = read('whole-tool/commander.js');
  const peers = {
    'cac with lilconfig': read('whole-tool/cac.js'),
    'commander-14 with lilconfig': commander,
    'commander-14 with cosmiconfig': commander.replaceAll('lilconfig', 'cosmiconfig'),
    yargs: read('whole-tool/yargs.js'),
    'Optique with lilconfig': read('whole-tool/optique.js'),
    'oclif with lilconfig': read('whole-tool/oclif.js'),
  };
  return [
    ...compileOurs('whole', ours, read('whole-tool/argclass.ts')),
    ...Object.entries(peers).map(([name, source]) => compile('whole', name, source)),
  ];
}

// The checkout's own tsconfig would map `argclass` to the source, in place of the built package.
const BUNDLING = { bundle: true, platform: 'node', format: 'esm', logLevel: 'error', tsconfigRaw: {} };

/** A program as one ES module, unminified. */
export function bundled(program) {
  const file = program.file.replace(/js$/, 'bundle.js');
  // The peers that are CommonJS need a `require`. Every bundle gets the same line.
  const banner = { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" };
  buildSync({ ...BUNDLING, entryPoints: [program.file], outfile: file, banner });
  return { ...program, file };
}

/** The bytes of a small program, bundled, minified and gzipped. */
export function bundleSize({ file }) {
  const contents = `import { small } from './${basename(file)}'; console.log(small().parse(process.argv.slice(2)));`;
  const stdin = { contents, resolveDir: built('') };
  const [bundle] = buildSync({ ...BUNDLING, stdin, minify: true, write: false }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

/** A Node that has the compile cache, which Node 20 lacks. The compatibility matrix pins one. */
export function newestNode() {
  const compat = join(import.meta.dirname, '../compat');
  installIfStale(compat, 'a newer Node, with the compatibility tools');
  return join(compat, 'node_modules/.bin/node');
}
