import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { commandLineFor } from '../src/command-line.js';
import { definitionOf } from '../src/definition.js';
import { programFrom } from './generated-program.js';
import { inputsFor, mayBeRefused, plans, valuesFor } from './generator.js';
import { callIn, probe, toolsOf } from './in-process.js';

const callsOf = (count: number) =>
  plans.chain((plan) =>
    fc.tuple(fc.constant(plan), fc.array(inputsFor(plan), { minLength: 1, maxLength: count, size: 'max' })),
  );

const CLEAR_ERROR =
  /no command line can|cannot be used with|^invalid value .* for \w+: \w|^missing required argument: .*required with/;

test("a call's input reaches run as exactly those values, or is refused with a reason", async () => {
  const counts = { passed: 0, refused: 0 };
  const property = fc.asyncProperty(callsOf(8), async ([plan, inputs]) => {
    const program = programFrom(plan, probe);
    const [tool] = await toolsOf(program);
    for (const input of inputs) {
      const { exitCode, stdout, stderr, refusal } = await callIn(program, tool, input);
      counts[exitCode ? 'refused' : 'passed']++;
      if (exitCode) {
        const reason = refusal ?? stderr;
        expect({ reason, isFair: mayBeRefused(plan, input) }).toEqual({
          reason: expect.stringMatching(CLEAR_ERROR),
          isFair: true,
        });
      } else expect(JSON.parse(stdout)).toEqual(valuesFor(plan, input));
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 600 });
  expect(counts.refused).toBeGreaterThan(100);
  expect(counts.passed).toBeGreaterThan(2 * counts.refused);
});

test('those inputs, and each default, fit the schema that the client is given', async () => {
  const ajv = new Ajv({ strict: true, allowUnionTypes: true });
  const property = fc.asyncProperty(callsOf(4), async ([plan, inputs]) => {
    const [tool] = await toolsOf(programFrom(plan, probe));
    const { inputSchema } = definitionOf(tool);
    const properties = Object.entries(inputSchema.properties as Record<string, { default?: unknown }>);
    const defaults = Object.fromEntries(properties.map(([name, schema]) => [name, schema.default]));
    const fits = ajv.compile(inputSchema);
    for (const input of inputs) expect(fits({ ...defaults, ...input }) || fits.errors).toBe(true);
  });
  await fc.assert(property, { seed: 15, numRuns: 60 });
});

test('what is given beside --mcp reaches run just as if the call had given it', async () => {
  let checked = 0;
  const property = fc.asyncProperty(callsOf(1), async ([plan, [input]]) => {
    const program = programFrom(plan, probe);
    const [whole] = await toolsOf(program);
    const { exitCode, words } = await callIn(program, whole, input);
    fc.pre(!exitCode);
    const root = whole.launch.invocation.commands[0];
    const ofRoot = Object.entries(input).filter(([name]) => root.fields.includes(whole.properties.get(name)!));
    const beside =
      whole.command === root
        ? words
        : commandLineFor({ ...whole, command: root }, Object.fromEntries(ofRoot), process.ppid).words;

    const [tool] = await toolsOf(program, beside);
    const rest = Object.entries(input).filter(([name]) => tool.properties.has(name));
    const { stdout, stderr, refusal } = await callIn(program, tool, Object.fromEntries(rest));
    expect(refusal ?? stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(valuesFor(plan, input));
    checked += Object.keys(input).length - rest.length;
  });
  await fc.assert(property, { seed: 15, numRuns: 300 });
  expect(checked).toBeGreaterThan(300);
});
