// Compiles and runs what the manual shows. `CONTRIBUTING.md` says how a page marks its blocks.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { insideFolder, ROOT, spawn, writeFiles } from './support/shell.js';
import { fencedBlocks, replay } from './support/transcript.js';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => {
    const markdown = readFileSync(join(ROOT, path), 'utf8');
    const blocks = fencedBlocks(markdown).map((block, index) => {
      const isCode = /^[tj]s$/.test(block.language);
      return { ...block, isCode, name: block.file ?? (isCode ? `snippet-${index}.${block.language}` : undefined) };
    });
    return { path, markdown, blocks, folder: insideFolder(`docs/${basename(path, '.md')}`) };
  });
const problems: string[] = [];

beforeAll(() => {
  for (const { folder, blocks } of pages) {
    for (const { name, text } of blocks) if (name) writeFiles(folder, { [name]: text });
  }
  for (const legacy of [false, true]) {
    const files = pages.flatMap(({ folder, blocks }) =>
      blocks
        .filter((block) => block.language === 'ts' && block.legacy === legacy)
        .map(({ name }) => join(folder, name!)),
    );
    const program = ts.createProgram(files, {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      skipLibCheck: true,
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
    });
    for (const { file, messageText } of [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]) {
      problems.push(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    }
  }
});

test('every snippet compiles', () => expect(problems).toEqual([]));

describe.each(pages)('$path', ({ path, markdown, blocks, folder }) => {
  const built = (name: string) => join(folder, name.replace(/\.ts$/, '.js'));
  const programs = Object.fromEntries([
    ['argclass', join(ROOT, 'dist/cli.js')],
    ...blocks
      .filter((block) => block.isCode && block.file)
      .map(({ file }) => [basename(file!).split('.')[0], built(file!)]),
  ]);

  for (const { name, file, isCode, language, text } of blocks) {
    if (isCode && !file) {
      test(`${name} runs`, () => {
        expect(spawn(process.execPath, [built(name!)], { cwd: folder })).toMatchObject({ status: 0, stderr: '' });
      });
    } else if (language === 'console') {
      test(text.split('\n')[0], () => expect(replay(text, folder, programs)).toBe(text));
    }
  }

  test('its links lead to files', () => {
    const targets = [...markdown.replace(/^```[^]*?^```|`.*?`/gm, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
    expect(
      targets.map(([, target]) => target).filter((target) => !existsSync(join(ROOT, dirname(path), target))),
    ).toEqual([]);
  });
});
