// Commander's way of naming an option, which argclass would take for a help text.
import { bodiesOf, classes, IMPORTS, project } from './support.js';

const FIXED = [
  ["@option('-p, --port <n>') port = 80", "@option({ short: 'p', meta: 'n' }) port = 80"],
  [
    "@option('-o|--out-dir <dir>', 'where to write') out = ''",
    "@option({ short: 'o', long: 'out-dir', meta: 'dir', help: 'where to write' }) out = ''",
  ],
  ["@flag('-v') verbose = false", "@flag({ short: 'v', long: false }) verbose = false"],
  ["@flag('--force') force = false", '@flag() force = false'],
  ["@flag({ help: '--force', once: true }) force = false", "@flag({ long: 'force', once: true }) force = false"],
  ["@option('--port=<n>') port?: number", "@option({ meta: 'n', type: Number }) port?: number"],
];

const REPORTED = [
  "@option('-c, --color [when]') color?: string",
  "@option('--tag <names...>') tags: string[] = []",
  "@option('-v, --verbose') verbose = false",
  "@flag('--no-color') color = true",
  "@flag('-j <n>') jobs = 0",
  "@flag('-ws, --workspace') workspace = false",
  "@option('-p <n>', 'the port', 80) port = 80",
  "@option({ help: '-p <n>', short: 'q' }) port = 80",
  "@free('<file>') file?: string",
];

const SOUND = [
  "@option('-1 means no limit') limit = 0",
  "@flag('--force, but only for files') force = false",
  "@option('like -p <n>') port = 80",
  "@option('<name>') user?: string; @free('- reads standard input') file?: string; @flag('') on = false",
];

const { lint, fix, compile, run } = project('names-in-help');

test('names become keys', () => {
  const { output, messages } = fix(
    classes(
      IMPORTS,
      FIXED.map(([before]) => before),
    ),
    false,
  );
  expect(bodiesOf(output)).toEqual(FIXED.map(([, after]) => after));
  expect(messages).toEqual([]);
  expect(compile(`${output}\nconsole.log(C0.parse(['-p', '1']).port, C1.parse(['--out-dir', 'a']).out);`)).toBe('');
  expect(run()).toEqual(['1 a']);
});

test('what asks for more than names is reported without a fix', () => {
  const reports = lint(classes(IMPORTS, REPORTED), false);
  expect(reports.map(({ line, ruleId, fix }) => [REPORTED[line - 2], ruleId, fix])).toEqual(
    REPORTED.map((body) => [body, 'argclass/no-names-in-help', undefined]),
  );
});

test('a help text that mentions an option is left alone', () => {
  expect(lint(classes(IMPORTS, SOUND), false)).toEqual([]);
});
