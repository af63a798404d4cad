// Arguments that could pass for something else, and the hints that say what went wrong.
import { command, flag, free, option, Options, toArgv } from 'argclass';
import { path } from 'argclass/values';
import { fails, ok } from '../../../tests/support/cli.js';
import { succeed } from '../../../tests/support/shell.js';

const fields = {
  dryRun: flag({ short: 'n' }),
  verbose: flag({ short: 'v' }),
  output: option({ short: 'o' }),
  exclude: option({ short: 'e', greedy: true, multi: true }),
  files: free({ multi: true }),
};
const App = Options.define(fields);

describe('a typographic dash', () => {
  test.each([
    ['—dry-run', '--dry-run'],
    ['–dry-run', '--dry-run'],
    ['––dry-run', '--dry-run'],
    ['—-dry-run', '--dry-run'],
    ['−n', '-n'],
    ['—output=x', '--output'],
    ['—help', '--help'],
  ])('%s is refused', (word, meant) => {
    expect(fails(App, [word, 'a'])).toMatchObject({
      code: 'unknown-option',
      index: 0,
      hint: expect.stringContaining(`'${meant}'`),
    });
  });

  test('so is a cluster of short names', () => expect(fails(App, '–nv').hint).toContain("'-nv'"));

  test("it is not taken for an option's value either", () => {
    expect(fails(App, '--output —dry-run')).toMatchObject({
      code: 'missing-value',
      hint: expect.stringContaining('--dry-run'),
    });
    expect(fails(App, '--exclude a —dry-run').code).toBe('unknown-option');
  });

  test("a default command's names count", () => {
    expect(fails(Options.define({ command: command({ App }, { default: 'App' }) }), '—dry-run').code).toBe(
      'unknown-option',
    );
  });

  test('it is text where the rest is no name, where it is attached, and after --', () => {
    expect(ok(App, '—notes — --output=—dry-run -- —dry-run')).toMatchObject({
      output: '—dry-run',
      files: ['—notes', '—', '—dry-run'],
    });
    expect(toArgv(ok(App, '-- —dry-run'))).toEqual(['--', '—dry-run']);
  });
});

describe('a long name with one dash', () => {
  test.each([
    ['-output x', "did you mean '--output'? If not, write -o=utput"],
    ['-output=x', expect.stringContaining("did you mean '--output'?")],
    ['-verbose', "did you mean '--verbose'? If not, write -ve=rbose"],
  ])('%s is refused', (line, hint) =>
    expect(fails(App, line)).toMatchObject({ code: 'unknown-option', index: 0, hint }),
  );

  test('another attached value is not', () =>
    expect([ok(App, '-oout').output, ok(App, '-o=utput').output]).toEqual(['out', 'utput']));

  test('gnu syntax reads it as glibc does', () => {
    expect(ok(Options.define(fields, { syntax: 'gnu' }), '-output').output).toBe('utput');
  });
});

test('an option after a -- that a script runner added gets a hint', () => {
  const Show = Options.define({ id: free(), json: flag() });
  const Tool = Options.define({ json: flag(), command: command({ Show }) });
  for (const line of ['-- show 1 --json', '-- --json show'])
    expect(fails(Tool, line).hint).toContain("the '--' before it");
});

test.each(['- a bullet', "-it's $HOME `x` *", '-a\nb\x1b\x85', '-é'])(
  'the hint for the value %j can be pasted',
  (value) => {
    const argument = fails(App, ['--output', value]).hint!.replace(/^.*?write /, '');
    expect(succeed('bash', ['-c', `printf %s ${argument}`], { env: { LC_ALL: 'C.UTF-8' } })).toBe(`--output=${value}`);
  },
);

test('a ~ that the shell left alone gets a hint', () => {
  const Tool = Options.define({ file: option({ type: path({ exists: true }) }) });
  expect(fails(Tool, '--file=~/a.txt').hint).toContain('does not expand ~');
  expect(fails(Tool, '--file=none.txt').hint).toBeUndefined();
});

test('a prefix that a hidden option makes ambiguous does not name that option', () => {
  const hidden = flag({ hidden: true });
  const Tool = Options.define({ debit: flag(), debugAll: hidden, debugOne: hidden }, { abbreviations: true });
  expect(fails(Tool, '--deb').hint).toBe("write '--debit' in full, as another option starts the same way");
  expect(fails(Tool, '--debu').hint).toBe('write the name in full, as another option starts the same way');
});

test('a choice may have its accents composed either way', () => {
  const [composed, decomposed] = ['dépôt'.normalize('NFC'), 'dépôt'.normalize('NFD')];
  const Tool = Options.define({ a: option({ choices: [composed] }), b: option({ choices: [decomposed] }) });
  expect(ok(Tool, ['--a', decomposed.toUpperCase(), '--b', composed])).toEqual({ a: composed, b: decomposed });
});

test('a weaker source that conflicts is dropped unread', () => {
  const type = jest.fn(Number);
  const Tool = Options.define({
    all: flag({ conflicts: ['depth', 'flat'] }),
    depth: option({ type: (text) => type(text), env: 'DEPTH' }),
    flat: flag({ env: 'FLAT' }),
  });
  expect(ok(Tool, '--all', { DEPTH: 'lots', FLAT: 'maybe' })).toEqual({ all: true, depth: undefined, flat: false });
  expect(type).not.toHaveBeenCalled();
  expect(fails(Tool, '', { DEPTH: 'lots' }).code).toBe('invalid-value');
});

describe('secrets', () => {
  const Login = Options.define({ token: option({ secret: true, short: 't' }) });
  const Tool = Options.define({ command: command({ Login, Build: Options.define({ all: flag() }) }) });

  test("a sibling's secret does not mask this command's words", () => {
    expect(fails(Tool, 'build foo --all').format()).toMatch(/unexpected argument 'foo'\n.* build foo --all\n/);
  });

  test.each([
    'build --token hunter2',
    'build --token=hunter2',
    'build hunter2 --token',
    'build -thunter2',
    '--tokne hunter2 login',
  ])('%s shows no secret', (line) => expect(fails(Tool, line).format()).not.toContain('unter2'));

  test.each(['login —token=hunter2', 'login -token=hunter2', 'login —token hunter2'])(
    'nor does the slip %s',
    (line) => {
      expect(fails(Tool, line).format()).not.toContain('hunter2');
    },
  );

  test("no hint lists a secret's choices", () => {
    const Vault = Options.define({ key: option({ secret: true, required: true, choices: ['hunter2'] }) });
    expect(fails(Vault).format() + fails(Vault, '--key hunter3').format() + Vault.usage()).not.toContain('hunter');
  });
});

describe('a letter that is no short name', () => {
  const names = ['yes', 'quiet', 'quick', 'aa', 'ab', 'ac', 'ad'].map((name) => [name, flag()]);
  const Long = Options.define({ ...Object.fromEntries(names), secret: flag({ hidden: true }), files: free() });

  test.each([
    ['-y', "did you mean '--yes'?"],
    ['-q', 'choose from --quiet, --quick'],
    ['-a', "to pass it as an argument, put '--' before it"],
    ['-s', "to pass it as an argument, put '--' before it"],
  ])('%s: %s', (word, hint) => expect(fails(Long, word).hint).toBe(hint));
});

describe('a command from further down', () => {
  const leaf = (spec = {}) => Options.define({}, spec);
  const above = (commands: Parameters<typeof command>[0], spec = {}) =>
    Options.define({ command: command(commands) }, spec);
  const Tool = above({
    Service: above({ List: leaf({ aliases: ['ls'] }), Add: leaf(), Logs: above({ Tail: leaf(), Add: leaf() }) }),
    Volume: above({ Add: leaf(), Wipe: leaf({ hidden: true }) }),
    Debug: above({ Dump: leaf() }, { hidden: true }),
    Lint: leaf(),
  });

  test.each([
    ['list', "did you mean 'service list'?"],
    ['ls', "did you mean 'service ls'?"],
    ['tail', "did you mean 'service logs tail'?"],
    ['service tail', "did you mean 'logs tail'?"],
    ['add', 'choose from service add, volume add'],
    ['lnit', "did you mean 'lint'?"],
    ['wipe', 'choose from service, volume, lint'],
    ['dump', 'choose from service, volume, lint'],
  ])('%s: %s', (line, hint) => expect(fails(Tool, line).hint).toBe(hint));
});

describe('the whole of process.argv', () => {
  test.each([
    ['unknown-command', { command: command({ App }) }],
    ['unexpected-argument', {}],
    ['unexpected-argument', { file: free() }],
    ['invalid-value', { counts: free({ type: Number, multi: true }) }],
  ])('%s has a hint', (code, fields) => {
    const error = fails(Options.define(fields), process.argv.slice(0, 2));
    expect(error).toMatchObject({ code, hint: expect.stringContaining('process.argv.slice(2)') });
  });

  test("the runtime's path alone has none", () => {
    expect(fails(Options.define({}), [process.argv[0], 'a']).hint).toBeUndefined();
  });
});
