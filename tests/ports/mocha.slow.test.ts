import { join } from 'node:path';
import { tryParse } from 'argclass';
import { buildSync } from 'esbuild';
import { insideFolder, outsideFolder, ROOT, succeed, writeFiles } from '../support/shell.js';
import { Run } from './mocha.js';
import { wordsOf } from './random-lines.js';

interface Case {
  readonly line?: string;
  readonly files?: Record<string, string>;
  readonly variable?: string;
  /** Part of what mocha must make of it, so that the two cannot agree by both ignoring something. */
  readonly real?: object | 'refused';
  /** Part of what the port makes of it, where that is known to differ. */
  readonly port?: object | 'refused';
}

const ACCEPTED = [
  '',
  'a.js test/unit',
  '-b a.js -R dot b.js',
  '-bS --recursive',
  '-t 5s -s100 --retries 2',
  '--timeouts=0 --timeout 10',
  '--no-timeout',
  '-g parse -i',
  '--fgrep=a.b --invert',
  '-r a -r b,c --require=d',
  '--extension ts,tsx --extension js',
  '--ignore {a,b}.js --exclude c.js',
  '--globals a,b --global c --check-leaks',
  '-O a=1,b --reporter-options c=3',
  '--bail --no-bail --no-diff',
  '--exit=false --delay=true',
  '-c',
  '--colors --no-colors',
  '-p -j 4',
  '-w --watch-files src,test --watch-ignore dist',
  '-A -u tdd --file setup.js --dry-run --allow-uncaught --full-trace --inline-diffs',
  '--forbid-only --forbid-pending --fail-zero --fail-hook-affected-tests --posix-exit-codes',
  '--pass-on-failing-test-suite -n expose-gc',
  '--inspect a.js --max-old-space-size=512 -b',
  '-- --odd.js',
  'init browser',
  'a.js init',
];
const REFUSED = [
  '-R',
  '--grep -b',
  '-i',
  '-g a -f b',
  '-p --sort',
  '-p --file a.js',
  '-p -R progress',
  '--config no.json',
];

const SETTINGS = { spec: ['lib'], bail: true, 'check-leaks': true, require: ['a', 'b'], timeout: 5000 };
const READ = { spec: ['lib'], bail: ['true'], 'check-leaks': ['true'], require: ['a', 'b'], timeout: ['5000'] };
const json = JSON.stringify(SETTINGS);
const yaml = '# a comment\nspec: lib\nbail: true\ncheck-leaks: true\nrequire:\n  - a\n  - b\ntimeout: 5000\n';
const FORMATS = {
  '.mocharc.cjs': `module.exports = ${json};`,
  '.mocharc.js': `module.exports = ${json};`,
  '.mocharc.mjs': `export default ${json};`,
  '.mocharc.yaml': yaml,
  '.mocharc.yml': yaml,
  '.mocharc.jsonc': `// a comment\n${json}`,
  '.mocharc.json': `/* mocha allows one here too */ ${json}`,
  'package.json': `{ "name": "x", "mocha": ${json} }`,
};
const both = { '.mocharc.json': '{ "ui": "tdd" }', 'package.json': '{ "mocha": { "ui": "qunit", "slow": 9 } }' };

const cases: [string, Case][] = [
  ...ACCEPTED.map((line): [string, Case] => [`mocha ${line}`, { line }]),
  ...REFUSED.map((line): [string, Case] => [`mocha ${line}`, { line, real: 'refused' }]),
  ...Object.entries(FORMATS).map(([name, text]): [string, Case] => [name, { files: { [name]: text }, real: READ }]),
  ...Object.entries<Case>({
    'a file in a parent folder': { files: { '../.mocharc.yml': yaml }, real: READ },
    'a package.json with no key': { files: { 'package.json': '{ "bail": true }' } },
    'aliases as keys': { files: { '.mocharc.json': '{ "exclude": "a", "timeouts": "2s" }' }, real: { ignore: ['a'] } },
    'arguments over a file': { files: { '.mocharc.yml': yaml }, line: '--no-bail -t 1', real: { timeout: ['1'] } },
    'two files': { files: { '.mocharc.json': '{ "slow": 1 }', '.mocharc.yml': 'slow: 2' }, real: { slow: ['2'] } },
    '.mocharc over package.json': { files: both, real: { ui: ['tdd'], slow: ['9'] } },
    '--config': {
      files: { ...both, 'ci.yml': 'ui: exports' },
      line: 'a.js --config ci.yml',
      real: { ui: ['exports'] },
    },
    '--no-config': { files: both, line: '--no-config', real: { ui: ['qunit'] } },
    '--no-package': { files: both, line: '-b --no-package', real: { slow: ['75'] } },
    'a broken file': { files: { '.mocharc.json': '{' }, real: 'refused' },
    'a known difference: lists': {
      files: { '.mocharc.yml': 'require: a' },
      line: '--require b',
      real: { require: ['b', 'a'] },
      port: { require: ['b'] },
    },
    'a known difference: MOCHA_OPTIONS': { variable: '-u tdd', real: { ui: ['tdd'] }, port: { ui: ['bdd'] } },
    'a known difference: no number': { line: '--retries many', real: { retries: ['NaN'] }, port: 'refused' },
    'a known difference: --package': {
      files: { 'other.json': '{ "mocha": { "slow": 2 } }' },
      line: '--package other.json',
      real: { slow: ['2'] },
      port: 'refused',
    },
    'a known difference: a key for Node': {
      files: { '.mocharc.yml': 'enable-source-maps: true' },
      real: { nodeFlags: ['--enable-source-maps'] },
      port: 'refused',
    },
  }),
];

const root = outsideFolder();
let results: { real: unknown; port: unknown }[];

beforeAll(() => {
  const outfile = join(insideFolder('ports/mocha'), 'mocha.mjs');
  buildSync({ entryPoints: [join(__dirname, 'mocha.ts')], outfile, target: 'es2022', tsconfigRaw: {} });
  const jobs = cases.map(([, { line = '', files, variable }], place) => {
    const folder = join(root, String(place), 'project');
    writeFiles(folder, { 'a.js': '', ...files });
    return { words: wordsOf(line), folder, variable };
  });
  const input = JSON.stringify(jobs);
  results = JSON.parse(succeed(process.execPath, [join(__dirname, 'mocha-runner.mjs'), outfile], { input }));
});

test.each(cases.map(([title, each], place) => ({ title, place, ...each })))('$title', ({ place, real = {}, port }) => {
  const like = (part: object | string) => (typeof part === 'string' ? part : expect.objectContaining(part));
  expect(typeof results[place].real).toBe(typeof real);
  expect(results[place]).toEqual({ real: like(real), port: port ? like(port) : results[place].real });
});

test('the port has every option in the help', () => {
  const help = succeed(process.execPath, [join(ROOT, 'node_modules/mocha/bin/mocha.js'), '--help']);
  const theirs = help.match(/(?<=^ {2}|, )--?[\w-]+/gm)!;
  const isPassedToNode = (name: string) => {
    const result = tryParse(Run, [name], { env: {} });
    return result.ok && result.value.nodeFlags.length > 0;
  };
  expect(theirs.length).toBeGreaterThan(60);
  // These belong to the root, and the cases above use the first two.
  expect(theirs.filter(isPassedToNode)).toEqual(['--config', '--package', '--version', '-V']);
});
