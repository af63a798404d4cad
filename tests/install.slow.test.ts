// The package as a user gets it: in an empty folder outside the checkout, from a tarball and from git.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { outsideFolder, ROOT, spawn, succeed, writeFiles } from './support/shell.js';

const scratch = outsideFolder();
const source = join(scratch, 'source');
const bin = (name: string) => join(ROOT, 'node_modules/.bin', name);
let tarball: string;
let changedByPacking: string;

// Packing builds, so it is done on a copy: other tests are reading this checkout's dist.
beforeAll(() => {
  const files = succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT }).split(
    '\0',
  );
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(source, file));
  const git = (...words: string[]) =>
    succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words], { cwd: source });
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message', 'test');
  // With nothing installed, as in a fresh clone.
  succeed('npm', ['pack', '--pack-destination', scratch], { cwd: source });
  changedByPacking = git('status', '--porcelain');
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}, 600_000);

test('the tarball has no script that an installer would run, and packing leaves the source as it was', () => {
  const { scripts } = JSON.parse(succeed('tar', ['-xzOf', tarball, 'package/package.json']));
  expect(Object.keys(scripts).filter((name) => /^(pre|post)?(install|prepare)$/.test(name))).toEqual([]);
  expect(changedByPacking).toBe('');
});

test('every test tool is hoisted to the root', () => {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'tools/package.json'), 'utf8'));
  const { publicHoistPattern } = parse(readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8'));
  expect(publicHoistPattern.sort()).toEqual(Object.keys(devDependencies).sort());
});

test.each(['tarball', 'git'])(
  'from a %s, a program compiles and runs as ESM and as CJS',
  (way) => {
    const cwd = join(scratch, way);
    const program = readFileSync(join(__dirname, 'fixtures/forge.ts'), 'utf8');
    writeFiles(cwd, { 'package.json': '{}', 'forge.mts': program, 'forge.cts': program });
    succeed('npm', ['install', '--prefer-offline', way === 'git' ? `git+file://${source}` : tarball], { cwd });
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
      'argclass',
      'reflect-metadata',
    ]);

    for (const mode of [[], ['--experimentalDecorators']]) {
      succeed(
        bin('tsc'),
        ['--strict', '--target', 'es2022', '--module', 'nodenext', ...mode, 'forge.mts', 'forge.cts'],
        { cwd },
      );
      for (const script of ['forge.mjs', 'forge.cjs']) {
        const forge = (...words: string[]) =>
          succeed(process.execPath, [script, ...words], { cwd, env: { PREFIX: '/opt' } });
        expect(forge('make', '-vj4', 'a', 'b')).toBe('{"targets":["a","b"],"jobs":4}\n');
        expect(forge('install')).toBe('{"prefix":"/opt"}\n');
        expect(forge('install', '-h')).toMatch(/^Usage: forge install \[OPTIONS\] --prefix PREFIX\n/);
      }
    }
    expect(succeed(join(cwd, 'node_modules/.bin/argclass'), ['--help'])).toContain('Usage: argclass');
  },
  600_000,
);

test('publint and attw find nothing', () => {
  expect(spawn(bin('publint'), ['run', tarball, '--strict'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All good'),
  });
  expect(spawn(bin('attw'), [tarball])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No problems found'),
  });
});
