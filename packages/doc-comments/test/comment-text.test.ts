import { paragraphsOf } from '../src/comment-text.js';

const block = (...lines: string[]) => `/**\n${lines.map((line) => `   * ${line}`.trimEnd()).join('\n')}\n   */`;

const CASES: [title: string, comment: string, paragraphs: string[]][] = [
  ['one line', '/** Say more. */', ['Say more.']],
  ['no spaces', '/**Say more*/', ['Say more']],
  ['two closing stars', '/** Say more **/', ['Say more']],
  ['a star at the end', '/** Matches src/* */', ['Matches src/*']],
  ['nothing', '/** */', []],
  ['wrapped lines', block('One', 'line.'), ['One line.']],
  ['text beside the opening stars', '/** One\n * line. */', ['One line.']],
  ['no margin of stars', '/**\n    One\n    line.\n\n    **Two**\n*/', ['One line.', '**Two**']],
  ['paragraphs', block('One.', '', '', 'Two', 'too.'), ['One.', 'Two too.']],
  ['a list', block('Modes:', '- a: the', '  first', '* b', '2. c'), ['Modes:\n- a: the first\n* b\n2. c']],
  ['an indented block', block('Try:', '', '  a  b', '  c', 'Done.'), ['Try:', '  a  b\n  c\nDone.']],
  ['an indented block alone in the margin', '/** Try:\n *   a\n *   b\n */', ['Try:\n  a\n  b']],
  ['a fence', block('Try:', '```sh', '@args x', 'b', '```', 'Done.'), ['Try:\n  @args x\n  b\nDone.']],
  ['tags', block('The port.', '@default 80', 'more of the tag', '', '@see x'), ['The port.']],
  ['only a tag', '/** @internal */', []],
  ['a tag on the same line', '/** The port. @default 80 */', ['The port.']],
  ['a tag in backticks', '/** Like ` @default `, but no. */', ['Like ` @default `, but no.']],
  ['an at sign', block('Read @file, mail a@b.c, use', '@scope/x'), ['Read @file, mail a@b.c, use @scope/x']],
  ['an escaped at sign', block('Reads', '\\@file words'), ['Reads @file words']],
  ['links', block('{@link A}, {@link B | b} or {@linkcode C the', 'c}'), ['A, b or the c']],
  ['an escaped delimiter', '/** Such as src/**\\/a.ts */', ['Such as src/**/a.ts']],
];

test.each(CASES)('%s', (_, comment, paragraphs) => {
  expect(paragraphsOf(comment.slice(2, -2))).toEqual(paragraphs);
  expect(paragraphsOf(comment.slice(2, -2).replaceAll('\n', '\r\n'))).toEqual(paragraphs);
});
