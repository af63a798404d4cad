// The plugin follows the table of keys. Each case is judged by the plugin and by argclass itself, which must agree.
import { FIELD_KEYS, type KeyRule } from '@argclass/schema/keys';
import { checkSchema, free, option, Options } from 'argclass';
import { classes, IMPORTS, project } from './support.js';

const { lint } = project('keys');
const RULES: [string, KeyRule][] = Object.entries(FIELD_KEYS);

/** A value that suits each key, where `true` does not. */
const SAMPLES: Record<string, unknown> = {
  until: ';',
  bare: 'a',
  separator: ',',
  choices: ['a'],
  minCount: 1,
  maxCount: 2,
};
const sampleOf = (key: string) => SAMPLES[key] ?? true;
const decoratorFor = ({ on }: KeyRule) => (on.includes('option') ? 'option' : 'free');

/** The messages about each class body, from one rule. */
function messagesFor(rule: string, bodies: string[], head = '') {
  const reports = lint(classes(IMPORTS + head, bodies), false);
  expect(reports.filter(({ fatal }) => fatal)).toEqual([]);
  return bodies.map((_, index) =>
    reports
      .filter(({ line, ruleId }) => line === index + 2 && ruleId === `argclass/${rule}`)
      .map(({ message }) => message),
  );
}

function isRefused(decorator: 'option' | 'free', spec: object) {
  try {
    checkSchema(Options.define({ x: (decorator === 'option' ? option(spec) : free(spec)) as never }));
    return false;
  } catch (error) {
    return /cannot stand beside/.test((error as Error).message);
  }
}

test('each pair that the table forbids is reported with exactly the values that argclass refuses', () => {
  const cases = RULES.flatMap(([key, rule]) =>
    (rule.excludes ?? []).flatMap((other) =>
      [sampleOf(key), false, undefined, ''].flatMap((value) =>
        [sampleOf(other), false, undefined, null].map((otherValue) => {
          const decorator = decoratorFor(rule);
          const keys = `${key}: ${JSON.stringify(value)}, ${other}: ${JSON.stringify(otherValue)}`;
          const message = `\`${key}\` cannot stand beside \`${other}\`, so \`x\` causes a SchemaError. Remove one of the two.`;
          // Such `choices` are refused for another reason, before the pair is looked at.
          const spec = { [key]: value, [other]: other === 'choices' && otherValue === null ? ['a'] : otherValue };
          return {
            body: `@${decorator}({ ${keys} }) x: string[] = []`,
            expected: isRefused(decorator, spec) ? [message] : [],
          };
        }),
      ),
    ),
  );
  const found = messagesFor(
    'no-contradiction',
    cases.map(({ body }) => body),
  );
  expect(cases.map(({ body }, index) => ({ body, expected: found[index] }))).toEqual(cases);
  expect(found.filter((messages) => messages.length).length).toBeGreaterThan(20);
});

test('a pair is reported only where the file shows both values', () => {
  const head = `const END = ';'; const OFF = false; const shared = { until: END } as const; function sum() {}
    declare const unsure: boolean; declare const text: string;`;
  const cases: [keys: string, reports: number][] = [
    ["until: END, separator: ','", 1],
    ['...shared, greedy: true as const', 1],
    ['until: `${text};`, bare: -1', 1],
    ["until: ';', greedy: true, separator: `${text}`", 2],
    ['keepUntil: true, minCount: 0', 1],
    ["negatable: { short: 'N' }, reduce: sum", 1],
    ['negatable: true, reduce: (all, one) => all + one', 1],
    ["until: ';', greedy: OFF", 0],
    ["until: ';', greedy: unsure", 0],
    ["until: ';', greedy: !unsure", 0],
    ['until: text, greedy: true', 0],
    ['until: `${text}`, greedy: true', 0],
    ['...shared, until: undefined, greedy: true', 0],
    ["until: ';', get bare() { return undefined; }", 0],
  ];
  const found = messagesFor(
    'no-contradiction',
    cases.map(([keys]) => `@option({ ${keys} }) x: string[] = []`),
    head,
  );
  expect(cases.map(([keys], index) => [keys, found[index].length])).toEqual(cases);
});

test('an editor is offered the removal of either key', () => {
  const withKeys = (keys: string) => classes(IMPORTS, [`@free({ ${keys} }) x: string[] = []`]);
  const code = withKeys('afterDashes: true, rest: true');
  const [{ fix: automatic, suggestions }] = lint(code, false);
  expect(automatic).toBeUndefined();
  expect(suggestions!.map(({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]))).toEqual([
    withKeys('rest: true'),
    withKeys('afterDashes: true'),
  ]);
});

test('a list needs no `multi` beside exactly the keys that the table says collect', () => {
  const keys = RULES.filter(([key, { collects }]) => collects || ['greedy', 'secret', 'allowDash'].includes(key));
  const bodies = keys.map(
    ([key, rule]) => `@${decoratorFor(rule)}({ ${key}: ${JSON.stringify(sampleOf(key))} }) x?: string[]`,
  );
  const found = messagesFor('field-type', bodies);
  expect(keys.filter((_, index) => found[index].length).map(([key]) => key)).toEqual(['secret', 'allowDash', 'greedy']);
});
