import { option, Options, program, toArgv, type RunContext } from 'argclass';
import { configFile } from 'argclass/config';
import { runCli } from 'argclass/testing';
import { fileText } from 'argclass/values';
import { fails, ok } from '../../../tests/support/cli.js';
import { fileWith, folderWith, said } from '../../config/test/support.js';

@program({ name: 'app', use: [configFile({ option: 'config', paths: 'file' })] })
class App extends Options {
  @option() config?: string;
  @option({ type: fileText() }) body = '';
  @option({ type: fileText(), secret: true }) token?: string;

  run({ stdout }: RunContext) {
    stdout.write(JSON.stringify([this.body, this.token]));
  }
}

test.each([
  ['a\n\n', 'a\n'],
  [' a\r\nb \r\n', ' a\r\nb '],
  ['\ufeffé', 'é'],
  [Buffer.from('\ufeffé😀\r\n', 'utf16le'), 'é😀'],
  ['', ''],
])('%j is the text %j, from a file or from standard input', async (content, text) => {
  expect(ok(App, ['--body', fileWith('a', content)]).body).toBe(text);
  expect((await runCli(App, ['--body', '-'], { stdin: content })).stdout).toBe(JSON.stringify([text, null]));
});

test('standard input is read once', async () => {
  const { stderr } = await runCli(App, ['--body', '-', '--token', '-'], { stdin: 'a' });
  expect(stderr).toContain('for --token: standard input has been read already');
});

test.each([
  [Buffer.from('\né', 'latin1'), 'line 2: not valid UTF-8 text'],
  [Buffer.alloc(2 ** 24 + 1), 'larger than the limit of 16 MiB'],
])('what is not a text of a fair size is refused (%#)', async (content, reason) => {
  expect(said(fails(App, ['--body', fileWith('a', content)]))).toContain(`for --body: ${reason}`);
  expect((await runCli(App, ['--body=-'], { stdin: content })).stderr).toContain(`for --body: ${reason}`);
});

test('a secret that is given in place of its file is masked, and the reason is still told', () => {
  const report = fails(App, '--token hunter2').format();
  expect(report).toContain("invalid value '***' for --token: no such file");
  expect(report).not.toContain('hunter2');
});

test("a config file's relative path starts at its folder, and toArgv gives the file back", () => {
  const at = folderWith({ 'a.json': '{"body": "body.txt"}', 'body.txt': 'hi\n' });
  expect(ok(App, ['--config', at('a.json')]).body).toBe('hi');
  expect(toArgv(ok(App, ['--body', at('body.txt')])).join('=')).toBe(`--body=${at('body.txt')}`);
});

test('help says what it takes', () => expect(App.usage()).toMatch(/--body FILE +\(a file, or - for standard input\)/));
