import { option, Options } from 'argclass';
import { envFile } from 'argclass/config';
import { ok } from '../../../tests/support/cli.js';
import { complaints, workIn } from './support.js';

const App = Options.define(
  { key: option({ env: 'KEY' }), next: option({ env: 'NEXT' }) },
  { name: 'app', use: [envFile()] },
);

/** Every text is followed by a line that must not be lost or swallowed. */
async function read(text: string) {
  workIn('.', { '.env': `${text}\nNEXT="it's next"\n` });
  const { key, next } = ok(App);
  expect(next).toBe("it's next");
  return [key, ...(await complaints(App))];
}

test.each([
  ['KEY= ', undefined],
  ['KEY=\t# note', undefined],
  ['KEY=a\nKEY=""', undefined],
  ['export KEY=a b # note', 'a b'],
  ['export\t KEY = a\nexport KEY OTHER', 'a'],
  ['KEY=a\nKEY=b', 'b'],
  ['KEY=$HOME', '$HOME'],
  ['KEY=a\\nb=c', 'a\\nb=c'],
  ["KEY=it's", "it's"],
  ['KEY=\t"a"\t# note', 'a'],
  ['KEY=a\t# note', 'a'],
  ['KEY="a";', 'a'],
  ['KEY\u00a0="a"\u00a0# note', 'a'],
  ['KEY=" a\\nb #c"', ' a\nb #c'],
  ["KEY='a\\n\nb\\'", 'a\\n\nb\\'],
  ['KEY=`it\'s "both"`', 'it\'s "both"'],
  ['KEY="{\\"a\\":1}"', '{"a":1}'],
  ['KEY="{\\"a\\":\\"#fff\\"}" # say "hi"', '{"a":"#fff"}'],
  ['KEY="say \\"hi\\" # twice"', 'say "hi" # twice'],
  ['KEY="{\n  \\"a\\": \\"b\\"\n}"', '{\n  "a": "b"\n}'],
  ['KEY="C:\\tools\\"', 'C:\\tools\\'],
  ['KEY="C:\\tools\\" # say "hi"', 'C:\\tools\\'],
  ['KEY="C:\\tools\\"\nINCHES=5"', 'C:\\tools\\'],
  ['KEY="x" # say "hi"', 'x'],
  ['KEY="a\\\\b\\\\"', 'a\\\\b\\\\'],
  ['KEY="C:\\\\new"', 'C:\\\\new'],
  ['KEY="\\\\nas\\share"', '\\\\nas\\share'],
  ["KEY='C:\\new'", 'C:\\new'],
  ['[database]\nKEY=b', 'b'],
  ['=====\nKEY=b', 'b'],
  ['   \n  # OTHER="\n\tKEY=b', 'b'],
  ['OTHER 1\nOTHER="a"b\nOTHER="open\nKEY=b', 'b'],
  ['KEY=b\nOTHER="a\nKEY=c\n"', 'b'],
  ['# KEY=a\n; KEY=a\n// KEY=a\nKEY\nKEYS=a', undefined],
])('%j gives %j', async (text, value) => expect(await read(text)).toEqual([value]));

const NOT_SET = 'this line does not set KEY; write KEY=value, and check the lines above it';
const INNER = 'the value of KEY has quotes inside it, which are kept; put all of it in quotes of another kind';
const HASH = 'the value of KEY ends at its #; put it in quotes to keep the rest';
const SPACE = 'the value of KEY starts or ends with a no-break or other special space';
const AFTER = 'the text after the closing quote of KEY is not read';
const PATH = 'the value of KEY looks like a Windows path, but \\n in it was read as a line end; use single quotes';

test.each([
  ['KEY: a', undefined, NOT_SET],
  ['set KEY=a', undefined, NOT_SET],
  ['$env:KEY = "a"', undefined, NOT_SET],
  ['"KEY": "a",', undefined, NOT_SET],
  ['\u200bKEY=a', undefined, NOT_SET],
  ['KEY=a\nKEY+=b', 'a', NOT_SET],
  ["OTHER='a\nKEY=b'", undefined, NOT_SET],
  ['KEY="a b', '"a b', 'the value of KEY starts with a quote that is not closed'],
  ['KEY=“a b”', '“a b”', 'the value of KEY keeps its curly quotes; use straight ones'],
  ['KEY="{"a":1}"', '{"a":1}', INNER],
  ['KEY="{"a":"#fff"}" # say "hi"', '{"a":"#fff"}', INNER],
  ["KEY='it's here'", "it's here", INNER],
  ["KEY='the dogs' bowl'", "the dogs' bowl", INNER],
  ["KEY='a';b'", "a';b", INNER],
  ['OTHER="a\nb"\nKEY="ab"cd # note', '"ab"cd', INNER],
  ['KEY="a"; export KEY', 'a', AFTER],
  ['KEY="a" TOKEN="secret"', 'a', AFTER],
  ['KEY="a" // note', 'a', AFTER],
  ['KEY=\u00a0a', '\u00a0a', SPACE],
  ['KEY=a\u00a0 # note', 'a\u00a0', SPACE],
  ['KEY=ab#cd', 'ab', HASH],
  ['KEY=ab#', 'ab', HASH],
  ['KEY=#fff', undefined, HASH],
  ['KEY= #fff', undefined, HASH],
  ['KEY="ab"#cd', 'ab', HASH],
  ['KEY=--title="a #b"', '--title="a', HASH],
  [`KEY=${'a'.repeat(1000)}#b`, 'a'.repeat(1000), HASH],
  ['KEY="C:\\new"', 'C:\new', PATH],
  ['KEY=".\\bin\\node"', '.\\bin\node', PATH],
])('a slip in the last line of a text is a warning (%#)', async (text, value, warning) => {
  expect(await read(text)).toEqual([value, `app: warning: .env:${text.split('\n').length}: ${warning}`]);
});
