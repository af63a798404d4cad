// Compiles TypeScript files into `out`: babel.js VERSION DECORATORS FIELDS FILE...
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [version, decorators, fields, ...files] = process.argv.slice(2);
const require = createRequire(join(import.meta.dirname, version === '8' ? 'babel-8' : '.', 'package.json'));
const babel = require('@babel/core');
const legacy = decorators === 'legacy';

const plugin = (name) => require.resolve(`@babel/plugin-${name}`);
const plugins = [[plugin('proposal-decorators'), { version: legacy ? 'legacy' : '2023-11' }]];
if (legacy || fields === 'assigned') plugins.push(plugin('transform-class-properties'));
if (!legacy && fields === 'assigned') plugins.push(plugin('transform-class-static-block'));

const options = {
  assumptions: { setPublicClassFields: fields === 'assigned' },
  // Presets run last to first, and TypeScript must go before the decorators or it refuses a field with `!`.
  presets: [{ plugins }, [require.resolve('@babel/preset-typescript'), { rewriteImportExtensions: true }]],
};

mkdirSync('out');
for (const file of files) {
  writeFileSync(join('out', file.replace(/ts$/, 'js')), babel.transformFileSync(file, options).code);
}
