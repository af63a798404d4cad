import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;

const SOURCE = Object.fromEntries(Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]));

/** The public entries as they are shipped. A test that imports a package's internals still gets their source. */
const DIST = {
  '^argclass$': '<rootDir>/dist/index.cjs',
  '^argclass/(.*)$': '<rootDir>/dist/$1.cjs',
  ...Object.fromEntries(Object.entries(SOURCE).filter(([name]) => name.startsWith('^@'))),
};

const CORE_TESTS = '<rootDir>/packages/{schema,parser,options}/test/**/*';
const LEGACY_ONLY = '\\.legacy\\.test\\.ts$';

/** Tests are only transpiled here. `tests/types*.test.ts` have the compiler check them, in both modes. */
const project = (displayName, mode, settings, modules = SOURCE) => ({
  displayName,
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: `tests/tsconfig.${mode}.json` }],
    '/node_modules/.*\\.js$': '<rootDir>/tests/support/esm-dependencies.cjs',
  },
  // These are ESM only.
  transformIgnorePatterns: ['/node_modules/(?!.*(get-east-asian-width|arktype|@ark|arkregex))', '/dist/'],
  moduleNameMapper: {
    ...modules,
    // Tests run as CJS, which has no `import.meta`.
    '/own-location\\.js$': '<rootDir>/tests/support/own-location.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'],
  },
  modulePathIgnorePatterns: ['<rootDir>/(\\.cache|bench|compat)/'],
  ...settings,
});

export default {
  testTimeout: 120_000,
  // By default Jest keeps one core for itself, which on two cores leaves a single worker.
  maxWorkers: '100%',
  // For `npm run coverage`. Code that runs only in a child process, such as the `argclass` command, is not counted.
  collectCoverageFrom: ['packages/*/src/**/*.ts'],
  coverageDirectory: '.cache/coverage',
  coverageReporters: ['text', 'html'],
  projects: [
    project('standard', 'standard', {
      testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'],
      testPathIgnorePatterns: [LEGACY_ONLY],
    }),
    project('legacy', 'legacy', { testMatch: [`${CORE_TESTS}.test.ts`] }),
    project('dist', 'standard', { testMatch: [`${CORE_TESTS}.test.ts`], testPathIgnorePatterns: [LEGACY_ONLY] }, DIST),
    project('dist-legacy', 'legacy', { testMatch: [`${CORE_TESTS}.legacy.test.ts`] }, DIST),
    project('built', 'standard', { testMatch: ['<rootDir>/tests/**/*.test.ts'] }),
  ],
};
