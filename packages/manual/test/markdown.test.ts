import { command, flag, free, option, Options } from 'argclass';
import { configFile } from 'argclass/config';
import { markdown } from 'argclass/docs';
import { prompts } from 'argclass/prompts';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { awkwardText, marked, wordsShown } from './awkward-text.js';
import { EveryKey } from '../../description/test/every-key.js';
import { Forge } from '../../description/test/forge.js';
import { PLACES, programSaying } from './text-everywhere.js';

const parser = new MarkdownIt({ html: true });
const tokensOf = (page: string) => parser.parse(page, {}).flatMap((token) => token.children ?? [token]);
const textOf = (page: string) =>
  tokensOf(page)
    .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : `\n${content}`))
    .join('');
const headings = (page: string) => page.match(/^##? .*/gm);

test('every command that help shows has a section, lazy ones too', async () => {
  expect(headings(await markdown(Forge))).toEqual([
    '# forge',
    '## Options',
    '## Logging',
    '## Commands',
    '## Examples',
    '## forge make',
    '## forge install',
    '## forge sandbox',
    '## Environment',
    '## Exit status',
  ]);
});

test("a command's section has its synopsis, fields and rules", async () => {
  expect(await markdown(Forge)).toContain(`## forge install

copy the build into place

\`\`\`text
forge install [OPTIONS] --prefix PREFIX
\`\`\`

### Options

- \`--prefix PREFIX\`: where to install (env: PREFIX)
- \`--token TOKEN\`: for the registry (requires: --user)
`);
  expect(await markdown(Forge)).toContain(
    'Also accepts `-v, --verbose`, `-h, --help`.\n\nGive at most 1 of --user, --system.',
  );
});

test('hidden things and secrets are left out', async () => {
  expect(await markdown(Forge)).not.toMatch(/forge debug|--clean|hunter2/);
});

test('a command that leads back to one above it links there', async () => {
  expect(await markdown(Forge)).toContain('- [`forge`](#forge): A small build tool. (same as forge)');
});

test('commands whose headings give one anchor get their own links', async () => {
  const Leaf = Options.define({});
  const A = Options.define({ command: command({ B: Leaf }) });
  const page = await markdown(Options.define({ command: command({ A, 'a-b': Leaf }) }, { name: 'x' }));
  expect(page.match(/\(#.*?\)/g)).toEqual(['(#x-a)', '(#x-a-b-1)', '(#x-a-b)']);
});

test('a variable that several commands read is listed once', async () => {
  const Sub = Options.define({ file: free({ env: 'FILE' }), trace: flag({ env: 'TRACE', hidden: true }) });
  const App = Options.define({ input: option({ env: 'FILE' }), command: command({ Sub }) }, { name: 'x' });
  const page = await markdown(App);
  expect(page).toContain(
    '- `FILE`: Sets --input, unless the command line does.\\\n  Sets FILE of x sub, unless the command line does.',
  );
  expect(page).not.toContain('TRACE');
});

test('the exit status follows usageExitCode', async () => {
  expect(await markdown(Options.define({}, { usageExitCode: 64 }))).toContain('- `64`: The command line was not');
  expect(await markdown(Options.define({}, { usageExitCode: 1 }))).toMatch(/`0`: .*\n- `1`: Failure, or .*\n$/);
});

test('a program that argclass runs has the statuses of a run that is cut short', async () => {
  const statusesOf = async (target: new () => object) =>
    (await markdown(target)).match(/(?<=^- `)\d+(?=`)/gm)?.join(' ');
  class Runs extends Options.define({}, { usageExitCode: 300 }) {
    run() {}
  }
  expect(await statusesOf(Runs)).toBe('0 1 13 44 129 130 141 143');
  expect(await statusesOf(Options.define({}))).toBe('0 1 2');
});

test('the keys for large tools', async () => {
  const page = await markdown(EveryKey);
  expect(page).toContain(`# seek

\`\`\`text
seek [OPTIONS] [PATHS]... [-- EXTRA...]
seek [OPTIONS] [OTHERS]... COMMAND
\`\`\`

## Arguments

- \`OTHERS...\`
- \`PATHS...\`: (default: the working folder)
- \`-- EXTRA...\`

## Options

- \`-i, --ignore\`: ignore case (env: CASE)
- \`--smart\`: by the pattern (default)
- \`--plain\`: use no color (env: NO\\_COLOR)
- \`--tag TAG...\`: (overrides: --pretty)
- \`--exec EXEC... [;]\`
- \`--pretty\`: (overrides: --tag) (implies: --color)
- \`--sort SORT\`: the order
  - \`path\`: by name
  - \`size\`

  Sorting uses one thread.
- \`-h, --help\`: print this help

## Commands

- [\`purge\`](#seek-purge): drop the index

A command that is not listed here may be an external one, which gets all the arguments after it.

## Account

- [\`login\`](#seek-login): sign in

## seek login`);
  expect(page).toContain(`## Environment

- \`CASE\`: Chooses among --ignore\\|--smart, unless the command line does. Its values are ignore, smart.
- \`COLOR\`: Sets --color, unless the command line does.
- \`NO_COLOR\`: Acts as --plain when it is not empty, unless the command line or COLOR says otherwise.\\
  Turns off color in help and error messages.
- \`SORT\`: Sets --sort, unless the command line does.
`);
  expect(page).not.toMatch(/search|plugin|inode|--old/i);
});

test("a listed default command keeps its rules, and a hidden one's commands are its parent's", async () => {
  const Listed = Options.define({ a: flag(), b: flag() }, { groups: [{ fields: ['a', 'b'], max: 1 }] });
  const Inner = Options.define({ command: command({ Listed }, { default: 'Listed' }) }, { hidden: true });
  const page = await markdown(Options.define({ command: command({ Inner }, { default: 'Inner' }) }, { name: 'x' }));
  expect(page).toContain('- [`listed`](#x-listed): (default)');
  expect(page.split('## x listed').map((part) => part.includes('Give at most 1'))).toEqual([false, true]);
  expect(page).not.toContain('inner');
});

test('the variables of add-ons are listed only where they are read', async () => {
  const pageWith = (spec: object) => markdown(Options.define({}, { use: [configFile(spec)] }));
  expect(await pageWith({ app: 'forge' })).toContain('- `XDG_CONFIG_HOME`: The folder that holds forge/');
  expect(await pageWith({ search: ['forge.json'] })).not.toMatch(/XDG|`CI`/);
  expect(await markdown(Options.define({}, { use: [prompts()] }))).toContain('- `CI`: Turns off questions');
});

test('bare addresses do not become links, which would show their escapes', async () => {
  const page = await markdown(Options.define({}, { help: 'https://example.com/a_b and www.example.com/c_d' }));
  expect(page).toContain('https\\://example.com/a\\_b and www\\.example.com/c\\_d');
});

test('any help text is shown as it is, and makes no markup', async () => {
  // Text can add paragraphs and line breaks, and nothing else.
  const markup = (page: string) =>
    tokensOf(page)
      .map(({ type }) => type)
      .filter((type) => !/^(text|hardbreak|paragraph_.*)$/.test(type));
  const plain = markup(await markdown(programSaying('plain')));
  await fc.assert(
    fc.asyncProperty(awkwardText, async (text) => {
      const page = await markdown(programSaying(text));
      expect(marked(textOf(page))).toEqual(new Array(PLACES).fill(wordsShown(text + '\n')));
      expect(markup(page)).toEqual(plain);
    }),
    { seed: 5, numRuns: 500 },
  );
});
