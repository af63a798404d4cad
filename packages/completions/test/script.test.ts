import { command, flag, option, Options, SchemaError, toArgv } from 'argclass';
import { completions, completionScript, type Shell } from 'argclass/completions';
import { runCli } from 'argclass/testing';
import { fails, ok } from '../../../tests/support/cli.js';

const use = [completions()];
// A record like this one, in a user's program, stops compiling if `Shell` gains a member.
const FIRST_SHELLS: Record<Shell, true> = { bash: true, zsh: true, fish: true, nushell: true, powershell: true };
const SHELLS = [...(Object.keys(FIRST_SHELLS) as Shell[]), 'elvish' as const];
const Make = Options.define({}, { help: 'private words' });
const Forge = Options.define(
  { port: option({ type: Number, required: true }), command: command({ Make }, { required: true }) },
  { name: 'forge', envPrefix: 'FORGE', use },
);

test.each(SHELLS)('the option and the command print the %s script, whatever is required or wrong', async (shell) => {
  const printed = { exitCode: 0, stdout: completionScript(Forge, shell) + '\n', stderr: '' };
  const env = { FORGE_PORT: 'bad' };
  expect(await runCli(Forge, ['--completions', shell], { env })).toEqual(printed);
  expect(await runCli(Forge, ['completions', shell], { env })).toEqual(printed);
  expect(printed.stdout).toContain('--argclass-complete=1');
  expect(printed.stdout).not.toContain('private words');
});

test('parse reports the script as text that was asked for', () => {
  const forge = ok(Forge, 'completions zsh');
  expect([forge.helpRequested(), forge.helpText()]).toEqual([true, completionScript(Forge, 'zsh')]);
  expect({ ...forge }).toEqual({ port: undefined, command: undefined });
});

test('a wrong or missing shell is a usage error', () => {
  expect(fails(Forge, '--completions csh')).toMatchObject({
    code: 'invalid-value',
    hint: expect.stringContaining('bash, zsh'),
  });
  expect(fails(Forge, '--completions').code).toBe('missing-value');
  expect(fails(Forge, '--port 1 completions').message).toContain('SHELL');
});

test('help lists both, and wins over them', () => {
  expect(Forge.usage()).toMatch(/--completions SHELL +print a script[^]*\n {2}completions +print a script/);
  expect(ok(Forge, 'completions bash --help').helpText()).toContain('Usage: forge');
});

test('an ordinary run is as it would be without the add-on', () => {
  const forge = ok(Forge, '--port 1 make', { FORGE_COMPLETIONS: 'bash' });
  expect(forge.helpRequested()).toBe(false);
  expect(toArgv(forge)).toEqual(toArgv(ok(Options.define({ port: option(), c: command({ Make }) }), '--port 1 make')));
});

test("a user's own option or command of that name wins", () => {
  const Completions = Options.define({ shell: option() });
  const Cli = Options.define({ completions: option(), command: command({ Completions }) }, { use });
  const cli = ok(Cli, '--completions bash completions --shell zsh');
  expect([cli.helpRequested(), cli.completions, cli.command?.shell]).toEqual([false, 'bash', 'zsh']);
});

test('a program without subcommands gains no command', () => {
  expect(fails(Options.define({ all: flag() }, { use }), 'completions bash').code).toBe('unexpected-argument');
});

test.each(['my tool', 'a$(b)', "it's", 'a\nb', '-a', 'a*', ''])('the name %j is refused', (name) => {
  expect(() => completionScript(Options.define({}, { name, use }), 'bash')).toThrow(SchemaError);
});

test('programs with like names do not share a function', () => {
  const functionOf = (name: string) =>
    /^\w+(?=\(\))/m.exec(completionScript(Options.define({}, { name, use }), 'bash'));
  expect(new Set(['a-b', 'a_b', 'a.b', 'a_2d_b'].map((name) => functionOf(name)![0])).size).toBe(4);
});

test('completionScript names what is wrong with its arguments', () => {
  expect(() => completionScript(Forge, 'constructor' as Shell)).toThrow('shell must be one of bash, zsh');
  expect(() => completionScript(Make, 'bash')).toThrow('add completions() to `use`');
});
