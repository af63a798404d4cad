// Checks the built declarations against the reports in api/. `npm run api -- --update` rewrites them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const update = process.argv.includes('--update');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap((entry) =>
  entry.import ? [[basename(entry.import.types, '.d.ts'), entry.import.types]] : [],
);
entries.push(
  ['doc-comments', 'packages/doc-comments/dist/index.d.ts'],
  ['doc-comments-transformer', 'packages/doc-comments/dist/transformer.d.ts'],
);
for (const folder of ['api', '.cache/api']) mkdirSync(folder, { recursive: true });

// API Extractor cannot follow an interface that is added to through a re-export, as entries add to `Catalogue`.
// Their additions go to an empty module, and `tests/catalogue-sections.test.ts` checks them instead.
const additions = resolve('.cache/api/additions.d.ts');
writeFileSync(additions, 'export {};');
const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, paths: { argclass: [additions] } };

for (const [name, types] of entries) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(
      name.startsWith('doc-comments') ? 'packages/doc-comments/package.json' : 'package.json',
    ),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { files: [types], compilerOptions },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('.cache/api'),
        // What an export is made of is as much a promise as its name. The main entry's report has the shared types.
        includeForgottenExports: name !== 'reflect',
      },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (succeeded) continue;
  console.error(
    apiReportChanged
      ? `api/${name}.api.md is out of date. If the change is meant: npm run api -- --update`
      : `${types} could not be read`,
  );
  process.exitCode = 1;
}
