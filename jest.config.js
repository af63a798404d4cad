import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;

/** Tests are only transpiled here. `tests/types.test.ts` has the compiler check them, in both modes. */
const project = (displayName, mode, settings) => ({
  displayName,
  transform: { '\\.(ts|js)$': ['ts-jest', { tsconfig: `tests/tsconfig.${mode}.json` }] },
  // These are ESM only.
  transformIgnorePatterns: ['/node_modules/(?!.*(get-east-asian-width|arktype|@ark|arkregex))', '/dist/'],
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`])),
    // Tests run as CJS, which has no `import.meta`.
    '/own-location\\.js$': '<rootDir>/tests/support/own-location.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'],
  },
  modulePathIgnorePatterns: ['<rootDir>/(\\.cache|bench|compat)/'],
  ...settings,
});

export default {
  testTimeout: 120_000,
  projects: [
    project('standard', 'standard', {
      testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'],
      testPathIgnorePatterns: ['\\.legacy\\.test\\.ts$'],
    }),
    project('legacy', 'legacy', { testMatch: ['<rootDir>/packages/{schema,parser,options}/test/**/*.test.ts'] }),
    project('built', 'standard', { testMatch: ['<rootDir>/tests/**/*.test.ts'] }),
  ],
};
