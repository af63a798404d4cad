// Times the compiler on 50 commands of 20 options, with decorators and without.
import { writeFileSync } from 'node:fs';
import { tsc } from '../scripts/run.mjs';
import { built } from './prepare.mjs';

/** Each command has these ten kinds of option twice. Names and help differ, as they would in a real program. */
const KINDS = [
  (name) => [`@flag('${name}')`, `${name} = false`],
  (name) => [`@flag({ negatable: true, help: '${name}' })`, `${name} = true`],
  (name) => [`@option('${name}')`, `${name}?: string`],
  (name) => [`@option({ env: true, help: '${name}' })`, `${name} = 'text'`],
  (name) => [`@option({ help: '${name}' })`, `${name} = 1`],
  (name) => [`@option({ type: Number, help: '${name}' })`, `${name}?: number`],
  (name) => [`@option({ required: true, help: '${name}' })`, `${name}!: string`],
  (name) => [`@option({ help: '${name}' })`, `${name}: string[] = []`],
  (name) => [`@option({ choices: ['fast', 'safe'], help: '${name}' })`, `${name}: 'fast' | 'safe' = 'safe'`],
  (name) => [`@option({ type: URL, help: '${name}' })`, `${name}?: URL`],
];

/** The program's source. With no library, it is the same classes with no decorators. */
function source(library) {
  const decorated = (decorator, declaration) => (library ? `${decorator} ${declaration}` : declaration);
  const names = Array.from({ length: 50 }, (_, index) => `Command${index}`);
  const classes = names.map((name, command) => {
    const fields = [...KINDS, ...KINDS].map((kind, index) => `  ${decorated(...kind(`field${command}x${index}`))};`);
    return [decorated(`@subcommand('${name}')`, `class ${name} {`), ...fields, '}'].join('\n');
  });
  return [
    library ? `import { command, flag, option, subcommand } from '${library}';` : '',
    ...classes,
    `const Commands = { ${names.join(', ')} };`,
    `export class Tool { ${decorated('@command(Commands)', `command?: ${names.join(' | ')}`)}; }`,
  ].join('\n');
}

/** A project for each of our contenders, and one with no decorators. */
export function typeCheckProjects(ours) {
  return [...ours, { name: 'no decorators' }].map(({ name, library, legacy }, index) => {
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: [],
      experimentalDecorators: legacy,
    };
    const file = built(`types-${index}.json`);
    writeFileSync(built(`types-${index}.ts`), source(library));
    writeFileSync(file, JSON.stringify({ compilerOptions, files: [`types-${index}.ts`] }));
    return { name, file, isOurs: Boolean(library) };
  });
}

/** The time of a whole `tsc` process, which must find no error. */
export function timeTypeCheck({ file }) {
  const start = performance.now();
  tsc(['--project', file]);
  return { ms: performance.now() - start };
}
