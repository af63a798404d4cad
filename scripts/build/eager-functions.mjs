// V8 skims each function as it loads a file, and reads it again when it is first called. A function expression in
// parentheses is compiled at once instead, which is quicker for one that every run calls. This finds those functions
// by running small programs on the built files, and rewrites them so. They keep their names and their text.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A rollup plugin. The core is trained without add-ons, so that a program which has none does not pay for them. */
export const eagerFunctions = () => ({
  name: 'eager-functions',
  writeBundle({ dir, entryFileNames }) {
    const extension = extname(entryFileNames);
    const core = resolve(dir, `shared/core${extension}`);
    const called = new Map([...train(dir, extension, 'add-ons'), ...train(dir, extension, 'core')]);
    if (!(called.get(core)?.size > 20)) this.error('the training programs called too few functions');
    for (const [file, starts] of called) {
      const code = readFileSync(file, 'utf8');
      writeFileSync(file, withEagerFunctions(code, this.parse(code).body, starts));
    }
  },
});

/** For each built file that a training program loads, where the functions that it calls start. */
function train(dir, extension, part) {
  const reports = mkdtempSync('.cache/training-');
  const words = ['scripts/build/training.mjs', resolve(dir), extension, part, reports];
  execFileSync(process.execPath, words, { env: { ...process.env, NODE_V8_COVERAGE: reports } });
  const report = readdirSync(reports).find((name) => name.startsWith('coverage'));
  const { result } = JSON.parse(readFileSync(`${reports}/${report}`, 'utf8'));
  rmSync(reports, { recursive: true });
  const isBuilt = (file) => [dirname(file), dirname(dirname(file))].includes(resolve(dir));
  return result.flatMap(({ url, functions }) => {
    const file = url.startsWith('file:') && fileURLToPath(url);
    // The first function is the file itself.
    const starts = functions.slice(1).flatMap(({ ranges: [whole] }) => (whole.count ? whole.startOffset : []));
    return file && isBuilt(file) ? [[file, new Set(starts)]] : [];
  });
}

/** A declaration is hoisted, so its expression goes to the top, behind only the imports and "use strict". */
function withEagerFunctions(code, statements, starts) {
  const eager = statements.filter(({ type, start }) => type === 'FunctionDeclaration' && starts.has(start));
  const top = statements.find(({ type, directive }) => type !== 'ImportDeclaration' && !directive)?.start ?? 0;
  const hoisted = eager.map(({ id, start, end }) => `const ${id.name} = (${code.slice(start, end)});\n`);
  const rest = eager.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end + 1), code);
  return rest.slice(0, top) + hoisted.join('') + rest.slice(top);
}
