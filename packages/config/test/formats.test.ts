import { command, option, Options } from 'argclass';
import { configFile } from 'argclass/config';
import fc from 'fast-check';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import { ok } from '../../../tests/support/cli.js';
import { fileWith, programOf } from './support.js';

const Serve = Options.define({ host: option(), port: option() });
const { read, refusal } = programOf({
  name: option(),
  tags: option({ multi: true }),
  labels: option({ default: new Map<string, string>() }),
  command: command({ Serve, Test: Serve }),
});

const SAMPLES = {
  'a.json': '// note\n{\n  "name": "é😀\\nb", /* note */\n  "tags": [1.10,],\n}\n',
  'a.toml': '# note\nname = """\né😀\nb"""\ntags = [\n  1.10, # note\n]\n',
  'a.yml': '# note\nname: |-\n  é😀\n  b\ntags:\n  - 1.10\n',
};
const UNQUOTED = 'unexpected text; keys and strings need double quotes';
const NO_BREAK = 'the line has a no-break or other special space; use a plain one';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  const fields = { name: 'é😀\nb', tags: ['1.10'] };

  test.each(
    Object.entries({
      clean: text,
      'with a byte-order mark': '\ufeff' + text,
      'with two marks': '\ufeff\ufeff' + text,
      'in UTF-16LE': utf16('\ufeff' + text),
      'in UTF-16BE': utf16('\ufeff' + text).swap16(),
      'in UTF-16LE with no mark': utf16(text),
      'in UTF-16BE with no mark': utf16(text).swap16(),
      'with CRLF': text.replaceAll('\n', '\r\n'),
      'with CR': text.replaceAll('\n', '\r'),
      'with no last newline': text.trimEnd(),
      'with Ctrl-Z': text + '\x1a',
    }),
  )('is read %s', (_, content) => expect(read(name, content)).toMatchObject(fields));

  test('is read under an upper-case name', () => expect(read(name.toUpperCase(), text)).toMatchObject(fields));

  test('may be empty', () => {
    for (const content of ['', '\ufeff', ' \n\n', text.split('\n')[0]]) expect(read(name, content).tags).toEqual([]);
  });

  test('is refused where its bytes are not text', () => {
    const refused = (problem: string) => `config: ${name}${problem} (save the file as UTF-8)`;
    const latin1 = Buffer.concat([Buffer.from('\ufffd\n\n'), Buffer.from('café\n', 'latin1')]);
    expect(refusal(name, latin1)).toBe(refused(':3: not valid UTF-8 text'));
    expect(refusal(name, utf16('\ufeffa\n\ud83d\n'))).toBe(refused(':2: not valid UTF-16 text'));
    expect(refusal(name, utf16('\ufeffab').subarray(0, 5))).toBe(refused(':1: not valid UTF-16 text'));
    expect(refusal(name, 'ab\n\0')).toBe(refused(':2: not a text file: it has a NUL character'));
    expect(refusal(name, utf16('\ufeff\0a\0'))).toBe(refused(': UTF-32 is not supported'));
  });

  test('is read the same by parsers that were passed in', () => {
    const App = Options.define(
      { name: option(), tags: option({ multi: true }) },
      { use: [configFile({ search: [fileWith(name, text)], parsers: { toml, yaml } })] },
    );
    expect(ok(App)).toEqual(fields);
  });
});

test.each([
  ['a.json', '{\n"name": "a"\n"tags": []}', '3: invalid JSON: expected a comma'],
  ['a.json', '{\r\n"name": "C:\\dir"}', '2: invalid JSON: unknown escape; write a backslash as \\\\'],
  ['a.json', '{\n"name": "a"\n', '2: invalid JSON: expected }'],
  ['a.json', '{}\n{}', '2: invalid JSON: expected the end of the file'],
  ['a.json', '{"name": 1,\n"name": 1}', "2: the key 'name' is given twice"],
  ['a.toml', 'tags = []\nname = word', '2: invalid TOML: invalid value (put text in quotes)'],
  ['a.toml', `tags = "a\nname = "${'['.repeat(70)}"`, '1: invalid TOML: control characters are not allowed in strings'],
  ['a.toml', '\nname = 007', '2: invalid TOML: illegal leading zero'],
  ['a.toml', 'name = 1\nname = 2', '2: invalid TOML: trying to redefine an already defined table or value'],
  ['a.yaml', 'serve:\n\tport: 1', '2: invalid YAML: indent with spaces, not tabs'],
  ['a.yaml', 'name: a\n]', '2: invalid YAML: unexpected text'],
  ['a.yaml', 'name: a\nname: b', "2: the key 'name' is given twice"],
  ['a.yaml', 'name: a\n---\nname: b', '2: expected one YAML document, not several'],
  ['a.json', '{\n“name”: 1}', `2: invalid JSON: ${UNQUOTED} (the line has curly quotes; use straight ones)`],
  ['a.json', '```json\n{}\n```', `1: invalid JSON: ${UNQUOTED} (remove the Markdown fence)`],
  ['a.toml', '\nname =\u00a01', `2: invalid TOML: invalid value (${NO_BREAK})`],
  [
    'a.yaml',
    'tags: a\nname:\u00a0a',
    `2: invalid YAML: a quote, colon, comma, bracket or space is missing (${NO_BREAK})`,
  ],
  ['a.yaml', '\n[a]: b', '2: a key must be text'],
  ['a.yaml', '\n<<: a', '2: << takes a table, or a list of tables'],
  ['a.yaml', '\nname: *.js', '2: an alias names no earlier anchor (put a value that starts with * in quotes)'],
  ['a.yaml', '\nname: !env HOME', '2: tags are not supported (put a value that starts with ! in quotes)'],
  ['a.yaml', '\nname: !!null abc', '2: a value tagged !!null must be empty'],
])('%s with %j is refused with its line', (name, content, message) => {
  expect(refusal(name, content)).toBe(`config: ${name}:${message}`);
});

test('YAML has aliases and merge keys, where own keys win and then the earlier table', () => {
  const text = `---
.first: &first { host: a, port: 1 }
.second: &second { host: b }
name: &name x
tags: [*name, *name]
serve: { port: 2, <<: [*second, *first] }
test: *first
---
`;
  expect(read('a.yaml', text, 'serve')).toMatchObject({ tags: ['x', 'x'], command: { host: 'b', port: '2' } });
  expect(read('a.yaml', text, 'test').command).toEqual({ host: 'a', port: '1' });
  expect(refusal('a.yaml', '.name: x')).toBe("config: a.yaml: unknown key '.name' (did you mean 'name'?)");
});

test('TOML keys, strings and comments are not taken for bare values', () => {
  const text = `name = '''it's = 1.10''''' # "
tags = ["a\\"= 1", 'C:\\', """b"""", 1.50, # ] = 1
  true]
labels = { 1 = 2.0, "a.b" = 0x0A, 2024-01-01 = 2024-01-01 }
[ "serve" ]
port=08:00:00`;
  expect(read('a.toml', text, 'serve')).toMatchObject({
    name: "it's = 1.10''",
    tags: ['a"= 1', 'C:\\', 'b"', '1.50', 'true'],
    labels: new Map(Object.entries({ 1: '2.0', 'a.b': '0x0A', '2024-01-01': '2024-01-01' })),
    command: { port: '08:00:00' },
  });
});

test("what each format's library writes is read back", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1.é😀 \n\t"\'\\#:,-[]{}&*!~') });
  const scalar = fc.oneof(text, fc.integer(), fc.boolean());
  const key = text.filter(Boolean);
  const settings = fc.record({ name: scalar, tags: fc.array(scalar), labels: fc.dictionary(key, scalar) });
  const writers = { 'a.json': JSON.stringify, 'a.toml': toml.stringify, 'a.yaml': yaml.stringify };
  const check = fc.property(settings, (file) => {
    for (const [name, write] of Object.entries<(value: unknown) => string>(writers)) {
      expect(read(name, write(file))).toMatchObject({
        name: String(file.name),
        tags: file.tags.map(String),
        labels: new Map(Object.entries(file.labels).map(([key, value]) => [key, String(value)])),
      });
    }
  });
  fc.assert(check, { seed: 1, numRuns: 200 });
});

test('the TOML parser is given only whole lines, since up to 1.7.0 it never returns from a cut one', () => {
  const parse = jest.fn(toml.parse);
  const search = [fileWith('a.toml', 'ports = [1 # note')];
  const App = Options.define({}, { use: [configFile({ search, parsers: { toml: { ...toml, parse } } })] });
  expect(() => ok(App)).toThrow('a.toml:1: invalid TOML');
  expect(parse.mock.calls.map(([text]) => text)).toEqual(['ports = [1 # note\n']);
});
