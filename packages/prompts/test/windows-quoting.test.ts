import { free, option, Options } from 'argclass';
import { quoteArgument, quoteForShell } from 'argclass/extend';
import { runCli } from 'argclass/testing';
import { programWith, typeInto } from './support.js';

const { platform } = process;
const setPlatform = (value: string) => void Object.defineProperty(process, 'platform', { value });

describe('on Windows', () => {
  beforeEach(() => setPlatform('win32'));
  afterEach(() => setPlatform(platform));

  test.each([
    ['--out=a/b.txt', '--out=a/b.txt'],
    ['', '""'],
    ['--title=a b', '--title="a b"'],
    ['C:\\a\\b', '"C:\\a\\b"'],
    ["it's", `"it's"`],
    ['say "a & b"', '"say ""a & b"""'],
    ['a\\"b', '"a\\\\""b"'],
    ['--out=C:\\a b\\', '--out="C:\\a b"\\'],
    ['C:\\a b\\', 'C:\\a" b"\\'],
    ['50% off', '"50% off"'],
    ['%PATH%', '%"PATH"%'],
    ['$HOME', '$"HOME"'],
    ['$$', '$""$'],
    ['a,b', '"a,b"'],
    ['@a', '"@a"'],
    ['-o=a.txt', '-o="a.txt"'],
    ['--', '"--"'],
    ['a\x1b[2J', '"a\\x1b[2J"'],
  ])('%j is written as %s', (word, written) => expect(quoteArgument(word)).toBe(written));

  test('quoteForShell still quotes for bash', () => expect(quoteForShell('a b')).toBe("'a b'"));

  test('a hint has double quotes', async () => {
    const { stderr } = await runCli(Options.define({ title: option() }), ['--title', '--a b']);
    expect(stderr).toContain('--title="--a b"');
  });

  const App = programWith({ title: option({ required: true }), files: free({ multi: true }) });

  test('the line to repeat has double quotes', async () => {
    expect((await typeInto(App, 'a b\r', ['C:\\x'])).line).toBe('app --title="a b" "C:\\x"');
  });

  test('there is no line to repeat if it would need a control character', async () => {
    expect(await typeInto(App, 'a\r', ['x\ny'])).toMatchObject({ exitCode: 0, line: undefined });
  });
});

test('elsewhere an argument is quoted for bash', () => expect(quoteArgument('--title=a b')).toBe("--title='a b'"));
