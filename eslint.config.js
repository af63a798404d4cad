import js from '@eslint/js';
import argclass from 'argclass/eslint';
import globals from 'globals';
import ts from 'typescript-eslint';
import noImportCircle from './scripts/lint/no-import-circle.mjs';

const CORE = ['text', 'schema', 'parser', 'render', 'options'];
const SHARED = ['files', 'json'];
const ADD_ONS = ['shorthand', 'completions', 'config', 'testing'];
/** What `argclass/docs` and the `argclass` command both offer. */
const DOCUMENTS = ['description', 'changes', 'manual', 'config-schema'];
/** What is built as anyone's add-on could be, on the public entries alone. */
const PUBLIC_ONLY = ['packages/{values,prompts,mcp}/src/**', 'packages/config/src/env-file/**'];

/** Holds a package to the ones that it may import. */
function layer(name, allowed, ...more) {
  const others = allowed.map((each) => `${each}(/internal)?$`);
  const patterns = [
    {
      regex: others.length ? `^@argclass/(?!${others.join('|')})` : '^@argclass/',
      message: `${name} may use only: ${allowed.join(', ') || 'nothing'}.`,
    },
    { regex: '^argclass(/|$)|^\\.\\./.*/src/', message: 'Import another package by its @argclass name.' },
    ...more,
  ];
  return { files: [`packages/${name}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const noDependencies = {
  regex: '^(?!\\.|@argclass/|reflect-metadata$)',
  message: 'The main entry imports nothing, so that it starts quickly and loads in a browser.',
};

/** `+flag`, and arithmetic on a comparison. Without types, a unary plus is refused whatever it stands before. */
const booleansAsNumbers = [
  "UnaryExpression[operator='+']",
  "CallExpression[callee.name='Number'] > :matches(UnaryExpression[operator='!'], BinaryExpression[operator=/[=<>]/])",
].map((selector) => ({ selector, message: 'Say which number each case gives, or use Number() on a text.' }));

const publicOnly = {
  regex: '^@argclass/|^\\.\\./',
  message: 'This is built on the public entries alone: import argclass or argclass/extend.',
};

export default [
  { ignores: ['**/dist/', '**/.cache/', 'tests/fixtures/release-*/'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...booleansAsNumbers],
    },
  },
  ...CORE.map((name, depth) => layer(name, CORE.slice(0, depth), noDependencies)),
  ...SHARED.map((name) => layer(name, CORE, noDependencies)),
  layer('extend', [...CORE, ...SHARED], noDependencies),
  ...ADD_ONS.map((name) => layer(name, [...CORE, ...SHARED])),
  layer('tree', CORE),
  layer('description', [...CORE, 'tree', 'config/facts']),
  layer('changes', [...CORE, 'description']),
  layer('manual', [...CORE, 'tree', 'config/facts']),
  layer('config-schema', [...CORE, 'json', 'tree', 'config/facts']),
  layer('docs', DOCUMENTS),
  layer('cli', [...CORE, ...DOCUMENTS]),
  { files: PUBLIC_ONLY, rules: { 'no-restricted-imports': ['error', { patterns: [publicOnly] }] } },
  layer('doc-comments', []),
  layer('eslint', ['schema/keys']),
  {
    ...argclass.configs.recommended,
    files: ['examples/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
];
