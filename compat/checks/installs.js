// Each route of docs/installing.md, with the opt-ins that it gives. tests/install.slow.test.ts has plain npm.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, describe, test } from 'node:test';
import { BUN, installed, NODE, spawn, succeed, TARBALL } from '../project.js';

// Apart from the other checks' project, where argclass is installed already.
const scratch = mkdtempSync(join(tmpdir(), 'argclass-installs-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

const NPM = ['npm', '--prefer-offline'];
const NPM_12 = ['env', `PATH=${installed('.bin')}${delimiter}${process.env.PATH}`, ...NPM];
const PNPM = [installed('.bin/pnpm'), '--prefer-offline'];

const TOOL = `#!/usr/bin/env node
import { Options, option } from 'argclass';
console.log(Options.define({ jobs: option({ default: 1 }) }).parseOrExit().jobs + 1);`;

/** A new folder that holds a tool. */
function project(manifest = {}, files = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  const own = { name: 'tool', version: '1.0.0', type: 'module', bin: 'tool.js', ...manifest };
  for (const [name, text] of Object.entries({ 'package.json': JSON.stringify(own), 'tool.js': TOOL, ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs an installer that must succeed, and returns its warnings, less those about this machine's own settings. */
function install(command, folder) {
  const env = { BUN_INSTALL_CACHE_DIR: join(scratch, 'bun'), BUILD_TOOLS: join(folder, 'build-tools.txt') };
  const { status, stdout, stderr } = spawn(command, folder, { env, timeout: 900_000 });
  assert.equal(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  const lines = (stdout + stderr).split('\n');
  return lines.filter((line) => /warn|blocked|ignored/i.test(line) && !/Unknown \w+ config/.test(line));
}

const assertToolRuns = (command, folder) => assert.equal(succeed([...command, '--jobs=4'], folder), '5\n');
const assertCommandRuns = (bin) => assert.match(succeed([join(bin, 'argclass'), '--help'], bin), /^Usage: argclass/);

/** Packs the tool in a folder, installs it globally under that folder, and runs it. */
function installToolGlobally(folder) {
  succeed(['npm', 'pack'], folder);
  const prefix = join(folder, 'global');
  const warnings = install([...NPM, 'install', '--global', '--prefix', prefix, './tool-1.0.0.tgz'], folder);
  assertToolRuns([join(prefix, 'bin/tool')], folder);
  for (const place of ['bin', 'lib/node_modules']) assert.deepEqual(readdirSync(join(prefix, place)), ['tool']);
  return warnings;
}

describe('the tarball installs with no opt-in and no warning', () => {
  const INSTALLERS = { npm: NPM, 'npm 12': NPM_12, pnpm: PNPM, Bun: [BUN] };
  for (const [name, installer] of Object.entries(INSTALLERS)) {
    test(name, () => {
      const folder = project();
      assert.deepEqual(install([...installer, 'add', TARBALL], folder), []);
      assertToolRuns([NODE, 'tool.js'], folder);
      assertCommandRuns(join(folder, 'node_modules/.bin'));
    });
  }

  test('inside a tool that bundles it and is installed globally', () => {
    const folder = project({ bundleDependencies: ['argclass'] });
    install([...NPM, 'install', TARBALL], folder);
    assert.deepEqual(installToolGlobally(folder), []);
  });
});

/** A repository of the checkout's files as they are now. Its `prepare` also notes which tools it was given. */
function repository() {
  const [root, source] = [join(import.meta.dirname, '../..'), join(scratch, 'argclass')];
  mkdirSync(source);
  const files = succeed(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(source, file));
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  manifest.scripts.prepare += ' && find node_modules -name rollup -o -name jest > "$BUILD_TOOLS"';
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  const git = (...words) =>
    succeed(['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words], source).trim();
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message', 'test');
  return { url: `git+file://${source}`, commit: git('rev-parse', 'HEAD') };
}

describe('the git URL installs, and fetches no test tools', () => {
  const { url, commit } = repository();
  function assertOnlyBuildTools(folder) {
    const tools = readFileSync(join(folder, 'build-tools.txt'), 'utf8');
    assert.match(tools, /\/rollup$/m);
    assert.doesNotMatch(tools, /\/jest$/m);
  }

  const ROUTES = {
    'npm 12': () => [
      project({ allowScripts: { [url]: true } }, { '.npmrc': 'allow-git=root\n' }),
      [...NPM_12, 'install', url],
    ],
    pnpm: () => [
      project({}, { 'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - 'argclass@${url}#${commit}'\n` }),
      [...PNPM, 'add', url],
    ],
    Bun: () => [project(), [BUN, 'add', '--trust', url]],
  };
  for (const [name, route] of Object.entries(ROUTES)) {
    test(name, () => {
      const [folder, command] = route();
      const warnings = install(command, folder);
      if (name === 'npm 12') assert.deepEqual(warnings, []);
      assertToolRuns([NODE, 'tool.js'], folder);
      assertOnlyBuildTools(folder);
    });
  }

  test('npm, for a tool that is installed globally', () => {
    const folder = project({ dependencies: { argclass: url } });
    installToolGlobally(folder);
    assertOnlyBuildTools(folder);
  });

  test('npm, globally, for the argclass command', () => {
    const prefix = project();
    install([...NPM, 'install', '--global', '--prefix', prefix, url], prefix);
    assertCommandRuns(join(prefix, 'bin'));
    assert.deepEqual(readdirSync(join(prefix, 'lib/node_modules')), ['argclass']);
  });
});
