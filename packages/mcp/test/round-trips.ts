// Random calls of random programs, from their input to what `run` sees.
import Ajv from 'ajv/dist/2020';
import type { Plan } from '../../../tests/support/random/plan.js';
import { forEachProgram } from '../../../tests/support/random/rounds.js';
import { commandLineFor } from '../src/command-line.js';
import { definitionOf } from '../src/definition.js';
import { callFor, chooseTool, excluding, mayBeRefused, valuesAfter, type Call } from './calls.js';
import { callIn, probe, toolsOf } from './in-process.js';
import { programFrom } from './served-program.js';

function forEachTool(rounds: number, most: number, check: (plan: Plan, calls: Call[]) => Promise<void>) {
  return forEachProgram({ rounds, size: 6, excluding }, ({ plan, dice }) => {
    chooseTool(dice, plan);
    return check(
      plan,
      dice.some(most, () => callFor(dice, plan), 1),
    );
  });
}

const CLEAR_ERROR =
  /no command line can|cannot be used with|^invalid value .* for [\w-]+: \w|^missing required argument: .*required with/;

/** Declares the tests, with this share of their rounds. */
export function testRoundTrips(share: number) {
  test("a call's input reaches run as exactly those values, or is refused with a reason", async () => {
    const counts = { passed: 0, refused: 0 };
    await forEachTool(600 * share, 8, async (plan, calls) => {
      const program = programFrom(plan, probe);
      const [tool] = await toolsOf(program);
      for (const call of calls) {
        const { exitCode, stdout, stderr, refusal } = await callIn(program, tool, call.input);
        counts[exitCode ? 'refused' : 'passed']++;
        if (exitCode) {
          const reason = refusal ?? stderr;
          if (!mayBeRefused(plan, call) || !CLEAR_ERROR.test(reason))
            throw new Error(`${JSON.stringify(call.input)} was refused: ${reason}`);
        } else expect(JSON.parse(stdout)).toEqual(valuesAfter(plan, call));
      }
    });
    expect(counts.refused).toBeGreaterThan(100 * share);
    expect(counts.passed).toBeGreaterThan(2 * counts.refused);
  });

  test('those inputs, and each default, fit the schema that the client is given', async () => {
    const ajv = new Ajv({ strict: true, allowUnionTypes: true });
    await forEachTool(60 * share, 4, async (plan, calls) => {
      const [tool] = await toolsOf(programFrom(plan, probe));
      const { inputSchema } = definitionOf(tool);
      const properties = Object.entries(inputSchema.properties as Record<string, { default?: unknown }>);
      const defaults = Object.fromEntries(properties.map(([name, schema]) => [name, schema.default]));
      const fits = ajv.compile(inputSchema);
      for (const { input } of calls) expect(fits({ ...defaults, ...input }) || fits.errors).toBe(true);
    });
  });

  test('what is given beside --mcp reaches run just as if the call had given it', async () => {
    let checked = 0;
    await forEachTool(300 * share, 1, async (plan, [call]) => {
      const program = programFrom(plan, probe);
      const { input } = call;
      const [whole] = await toolsOf(program);
      const { exitCode, words } = await callIn(program, whole, input);
      if (exitCode) return;
      const root = whole.launch.invocation.commands[0];
      const ofRoot = Object.entries(input).filter(([name]) => root.fields.includes(whole.properties.get(name)!));
      const beside =
        whole.command === root
          ? words
          : commandLineFor({ ...whole, command: root }, Object.fromEntries(ofRoot), process.ppid).words;

      const [tool] = await toolsOf(program, beside);
      const rest = Object.entries(input).filter(([name]) => tool.properties.has(name));
      const { stdout, stderr, refusal } = await callIn(program, tool, Object.fromEntries(rest));
      expect(refusal ?? stderr.replace(/^.* is deprecated: .*\n/gm, '')).toBe('');
      expect(JSON.parse(stdout)).toEqual(valuesAfter(plan, call));
      checked += Object.keys(input).length - rest.length;
    });
    expect(checked).toBeGreaterThan(300 * share);
  });
}
