// What `parseOrExit` and `main` print, where, and with which exit code, in each runtime's real process.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BUN, DENO, fixtureFolder, NEWEST_NODE, NODE, SETTINGS, spawn, succeed, tsc } from '../project.js';

const folder = fixtureFolder(SETTINGS[0], { files: ['exits.ts'] });
succeed(tsc(7), folder);

const RUNTIMES = {
  [`Node ${process.versions.node}`]: [NODE, 'out/exits.js'],
  'the newest Node': [NEWEST_NODE, 'out/exits.js'],
  Bun: [BUN, 'exits.ts'],
  Deno: [DENO, 'run', '--allow-env=TOOL_CODE', '--allow-read', 'exits.ts'],
};
const LONG = 'line\n'.repeat(200_000) + 'end\n';

function check(result, { status = 0, stdout = '', stderr = '' }) {
  for (const [stream, wanted] of Object.entries({ stderr, stdout })) {
    if (wanted instanceof RegExp) assert.match(result[stream], wanted);
    else assert(result[stream] === wanted, `${stream} has ${result[stream].length}: ${result[stream].slice(0, 500)}`);
  }
  assert.equal(result.status, status);
}

for (const [runtime, start] of Object.entries(RUNTIMES)) {
  for (const method of ['parseOrExit', 'main']) {
    const command = (line) => [...start, ...(method === 'main' ? ['main'] : []), ...line.split(' ').filter(Boolean)];
    const run = (line, options) => spawn(command(line), folder, options);
    const piped = (line, reader) =>
      spawn(['bash', '-o', 'pipefail', '-c', `"$@" | ${reader}`, 'bash', ...command(line)], folder);
    const long = method === 'main' ? ['--long', '--act flood'] : ['--long'];

    describe(`${runtime}: ${method}`, () => {
      test('words and variables reach the fields', () => {
        check(run(''), { stdout: 'code 0\n' });
        const status = method === 'main' ? 3 : 0;
        check(run('--code 3'), { status, stdout: 'code 3\n' });
        check(run('', { env: { TOOL_CODE: '3' } }), { status, stdout: 'code 3\n' });
      });

      test('help and the version go to stdout', () => {
        check(run('--help'), { stdout: /^Usage: tool \[OPTIONS\]\n[^]*print the version\n$/ });
        check(run('--version'), { stdout: 'tool 2.0.0\n' });
      });

      test('errors and warnings go to stderr', () => {
        check(run('--code x'), { status: 2, stderr: /^tool: invalid value 'x' for --code[^]*information\.\n$/ });
        check(run('--old'), { stdout: 'code 0\n', stderr: /^tool: .*--old.*deprecated.*\n$/ });
      });

      test('a slow reader gets all of a long text', () => {
        for (const line of long) check(piped(line, '(sleep 0.5; cat)'), { stdout: LONG });
      });

      test('a closed pipe ends quietly', () => {
        for (const line of long) check(piped(line, 'head -n 1'), { stdout: 'line\n' });
      });

      if (method !== 'main') return;

      test('a command can fail', () => {
        check(run('--act refuse'), { status: 69, stderr: 'tool: no way\n' });
        check(run('--act crash'), { status: 1, stderr: /^RangeError: boom\n +at / });
      });

      test('a command can read stdin', () => check(run('--act echo', { input: 'é\n' }), { stdout: 'é\ncode 0\n' }));
    });
  }
}
