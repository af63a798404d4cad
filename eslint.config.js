import js from '@eslint/js';
import argclass from 'argclass/eslint';
import globals from 'globals';
import ts from 'typescript-eslint';

const CORE = ['schema', 'parser', 'render', 'options'];
const ADD_ONS = ['values', 'shorthand', 'completions', 'config', 'docs', 'testing'];

/** Holds a package to the ones that it may import. */
function layer(name, allowed, ...more) {
  const others = [...allowed.map((each) => `${each}$`), ...(allowed.includes('options') ? ['options/internal$'] : [])];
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

export default [
  { ignores: ['**/dist/', '**/.cache/', 'tests/fixtures/release-1.0/'] },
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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...CORE.map((name, depth) => layer(name, CORE.slice(0, depth), noDependencies)),
  ...ADD_ONS.map((name) => layer(name, CORE)),
  layer('doc-comments', []),
  layer('eslint', []),
  {
    ...argclass.configs.recommended,
    files: ['examples/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
];
