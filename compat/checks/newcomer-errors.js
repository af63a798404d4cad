// Each error that docs/compilers.md quotes, made to happen.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BUN, DENO, folderWith, installed, NEWEST_NODE, NODE, spawn, succeed, tsc } from '../project.js';

const PAGE = readFileSync(join(import.meta.dirname, '../../docs/compilers.md'), 'utf8');
const LEGACY = { experimentalDecorators: true };
const REFLECTING = { ...LEGACY, emitDecoratorMetadata: true, isolatedModules: true };

const cli = (fields = '@option({ required: true }) name!: string;', entry = 'argclass') =>
  `import { Options, command, option, type CommandOf } from '${entry}';
  class Cli extends Options { ${fields} }
  class Later {}
  Cli.parseOrExit(['--name', 'x']);`;
const UNMARKED_TYPE = cli('@command({}) command?: CommandOf<{}>;').replace('type CommandOf', 'CommandOf');

const TSC = tsc(7);
const RUN = [NODE, 'cli.js'];
const ESBUILD = [installed('.bin/esbuild'), 'cli.ts', '--outfile=cli.js'];
const VITE = [NODE, installed('vite/bin/vite.js'), 'build', '--ssr', 'cli.ts'];

/** Compiles `cli.ts` to `cli.js` with Babel or swc, which are called alike. */
const transform = (tool, options) => [
  NODE,
  '--eval',
  `const { code } = require(${JSON.stringify(installed(tool))}).transformFileSync('cli.ts', ${JSON.stringify(options)});
  require('node:fs').writeFileSync('cli.js', code);`,
];
const TYPESCRIPT = installed('@babel/preset-typescript');
const decorators = (version) => ({ plugins: [[installed('@babel/plugin-proposal-decorators'), { version }]] });
const babel = (options) => transform('@babel/core', options);
const swc = (jsc) => transform('@swc/core', { jsc: { target: 'es2022', ...jsc } });

/** For each quotation, the ways to meet it. The last of `steps` fails. */
const ERRORS = {
  'SyntaxError: Invalid or unexpected token': [
    { options: { target: 'esnext' }, steps: [TSC, RUN] },
    { steps: [ESBUILD, RUN] },
    { steps: [VITE, [NODE, 'dist/cli.js']] },
    { steps: [[NEWEST_NODE, 'cli.ts']] },
  ],
  'Unable to resolve signature of property decorator when called as an expression': [
    { code: cli('@option() port?: number;'), steps: [TSC] },
  ],
  'argclass: turn on `strictNullChecks`': [{ options: { strict: false }, steps: [TSC] }],
  "Property 'name' has no initializer": [{ code: cli('@option({ required: true }) name: string;'), steps: [TSC] }],
  'Decorator function return type': [
    { code: cli("@option name = '';"), steps: [TSC] },
    { code: cli("@option name = '';"), options: LEGACY, steps: [TSC] },
  ],
  'used before its declaration': [{ code: cli('@command({ Later }) command?: Later;'), steps: [TSC] }],
  "Cannot find name 'AsyncIterable'": [
    { options: { target: 'es2017', skipLibCheck: false, types: [] }, steps: [tsc(5)] },
  ],
  'A type referenced in a decorated signature must be imported with': [
    { code: UNMARKED_TYPE, options: REFLECTING, steps: [TSC] },
  ],
  "Export named 'CommandOf' not found": [{ code: UNMARKED_TYPE, options: REFLECTING, steps: [[BUN, 'cli.ts']] }],
  "Option 'emitDecoratorMetadata' cannot be specified without": [
    { options: { emitDecoratorMetadata: true }, steps: [TSC] },
  ],
  'its type was not reflected': [
    { code: cli('@option() port?: number;', 'argclass/reflect'), steps: [TSC, RUN] },
    { code: cli('@option() port?: number;', 'argclass/reflect'), options: REFLECTING, steps: [ESBUILD, RUN] },
  ],
  'standard decorators need TypeScript 5.2 or later': [
    { steps: [babel({ presets: [decorators('2022-03'), TYPESCRIPT] }), RUN] },
  ],
  'Unexpected token `@`': [{ steps: [swc({ parser: { syntax: 'typescript' } })] }],
  "Support for the experimental syntax 'decorators' isn't currently enabled": [
    { steps: [babel({ presets: [TYPESCRIPT] })] },
  ],
  'Definitely assigned fields cannot be initialized here': [
    { steps: [babel({ presets: [TYPESCRIPT], ...decorators('2023-11') })] },
  ],
  'Decorating class property failed': [{ steps: [babel({ presets: [decorators('legacy'), TYPESCRIPT] }), RUN] }],
  'Requires env access to': [
    { code: cli("@option() name = ''; @option({ env: 'PORT' }) port = 1;"), steps: [[DENO, 'run', 'cli.ts']] },
  ],
  'Requires read access to': [
    {
      code: "import { Options } from 'argclass'; Options.define({}, { package: import.meta.url }).usage();",
      steps: [[DENO, 'run', 'cli.ts']],
    },
  ],
};

for (const [quotation, ways] of Object.entries(ERRORS)) {
  test(quotation, () => {
    for (const { code = cli(), options, steps } of ways) {
      const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, skipLibCheck: true, ...options };
      const folder = folderWith({ 'cli.ts': code, 'tsconfig.json': { compilerOptions } });
      for (const step of steps.slice(0, -1)) succeed(step, folder);
      const { status, stdout, stderr } = spawn(steps.at(-1), folder);
      assert(status !== 0 && (stdout + stderr).includes(quotation), `${steps.flat().join(' ')}\n${stdout}${stderr}`);
    }
  });
}

test('the page quotes these errors and no others', () => {
  const section = PAGE.split(/^## /m).find((text) => text.startsWith('Errors\n'));
  const quoted = [...section.matchAll(/^\| (`+) ?(.*?) ?\1 +\|/gm)];
  assert.deepEqual(quoted.map(([, , text]) => text).sort(), Object.keys(ERRORS).sort());
});
