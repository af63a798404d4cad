// Installs the pinned tools and the packed package, then runs the checks that are named, or else all.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../scripts/run.mjs';
import { installIfStale } from '../scripts/stale.mjs';

const HERE = import.meta.dirname;
const npm = (words, cwd) => run('npm', [...words, '--no-audit', '--no-fund'], { cwd, quiet: true });

installIfStale(HERE, 'compilers and runtimes');

// Outside the checkout, so that nothing resolves that a user would not have.
const project = mkdtempSync(join(tmpdir(), 'argclass-compat-'));
process.on('exit', () => rmSync(project, { recursive: true, force: true }));
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
const tarball = join(project, npm(['pack', '--silent', join(HERE, '..')], project).trim());
npm(['install', '--prefer-offline', tarball], project);
mkdirSync(join(project, 'node_modules/@types'));
symlinkSync(join(HERE, 'node_modules/@types/node'), join(project, 'node_modules/@types/node'));

const named = process.argv.slice(2).map((name) => `${name}.js`);
const checks = (named.length ? named : readdirSync(join(HERE, 'checks'))).map((name) => join(HERE, 'checks', name));
run(process.execPath, ['--test', '--test-reporter=spec', '--test-concurrency=2', ...checks], {
  env: { ...process.env, ARGCLASS_COMPAT_PROJECT: project, ARGCLASS_COMPAT_TARBALL: tarball },
});
