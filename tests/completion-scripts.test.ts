// Checks the scripts without a terminal, and the built package in a real process.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { insideFolder, ROOT, spawn, succeed, writeFiles } from './support/shell.js';
import { describeWith } from './support/tools.js';

const folder = insideFolder('completion-scripts');
const body = `Options.define(
  { token: option({ required: true, complete: () => Array.from({ length: 20000 }, (_, index) => 'token-' + index) }) },
  { name: 'my-tool.js', use: [completions()] },
).parseOrExit();
console.log('ran');`;
writeFiles(folder, {
  'tool.mjs': `import { option, Options } from 'argclass'; import { completions } from 'argclass/completions'; ${body}`,
  'tool.cjs': `const { option, Options } = require('argclass'), { completions } = require('argclass/completions'); ${body}`,
});
const scriptFor = (shell: string) => succeed(process.execPath, [join(folder, 'tool.mjs'), '--completions', shell]);

test.each(['tool.mjs', 'tool.cjs'])('%s answers in full under parseOrExit, and does not run', (file) => {
  const { stdout, ...rest } = spawn(process.execPath, [join(folder, file), '--argclass-complete=1'], {
    env: { ARGCLASS_WORDS: '--token\x1f' },
  });
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(stdout.split('\n')).toEqual(['', ...Array.from({ length: 20000 }, (_, at) => `:word\ttoken-${at}\t`), '']);
});

describeWith(['shellcheck'], 'the bash script', () => {
  test('passes shellcheck', () => {
    expect(spawn('shellcheck', ['--shell=bash', '-'], { input: scriptFor('bash') })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});

describe('the PowerShell script', () => {
  // The parser is an ES module with a WebAssembly part, so it runs in a process of its own.
  // With --liftoff-only, Node does not spend many seconds optimising that part before it exits.
  const checker = `
    import { readFileSync } from 'node:fs';
    import { Language, Parser } from 'web-tree-sitter';
    await Parser.init();
    const parser = new Parser();
    parser.setLanguage(await Language.load('node_modules/tree-sitter-powershell/tree-sitter-powershell.wasm'));
    const { rootNode } = parser.parse(readFileSync(0, 'utf8'));
    console.log(rootNode.hasError ? ['faulty', ...rootNode.descendantsOfType('ERROR').map((node) => node.text)].join('\\n') : 'sound');`;
  const check = (input: string) =>
    succeed(process.execPath, ['--liftoff-only', '--input-type=module', '-e', checker], {
      cwd: join(ROOT, 'packages/completions'),
      input,
    }).trim();

  test('parses, as does the first one of protocol 1', () => {
    expect(check(scriptFor('powershell'))).toBe('sound');
    expect(check(readFileSync(join(ROOT, 'tests/fixtures/completions/v1/forge.ps1'), 'utf8'))).toBe('sound');
  });

  test('does not parse with a brace missing', () => {
    expect(check(scriptFor('powershell').replace('{ break }', '{ break'))).toContain('faulty');
  });
});
