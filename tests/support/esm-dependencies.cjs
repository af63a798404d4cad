// Jest's transformer for the dependencies that are ESM only. ts-jest takes seconds over them, once in each project.
const { transformSync } = require('esbuild');

exports.process = (code) => transformSync(code, { format: 'cjs' });
