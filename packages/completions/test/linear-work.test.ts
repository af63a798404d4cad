import { command, flag, Options, switches } from 'argclass';
import { completions } from 'argclass/completions';
import { ok } from '../../../tests/support/cli.js';
import { tab } from './tab.js';

type Program = typeof Options;

const SEARCHES = ['includes', 'indexOf', 'find', 'some', 'filter', 'map', 'flatMap'] as const;

/** The sum of the lengths of all the arrays that some work goes through. */
async function itemsVisitedBy(work: () => unknown) {
  let items = 0;
  const originals = SEARCHES.map((name) => [name, Array.prototype[name]] as const);
  for (const [name, original] of originals) {
    Reflect.set(Array.prototype, name, function (this: unknown[], ...given: unknown[]) {
      items += this.length;
      return Reflect.apply(original, this, given);
    });
  }
  try {
    await work();
  } finally {
    for (const [name, original] of originals) Reflect.set(Array.prototype, name, original);
  }
  return items;
}

const places = (size: number) => [...Array(size).keys()];
const table = <Value>(size: number, valueAt: (place: number) => Value) =>
  Object.fromEntries(places(size).map((place) => [`o${place}`, valueAt(place)]));
const program = (fields: Parameters<typeof Options.define>[0]) =>
  Options.define(fields, { name: 'app', use: [completions()] }) as unknown as Program;

const withRules = (size: number) =>
  program(
    table(size, (place) =>
      flag({
        conflicts: [`o${(place + 1) % size}`],
        overrides: [`o${(place + 2) % size}`],
        requires: [`o${(place + 3) % size}`],
      }),
    ),
  );
const withSwitches = (size: number) => program({ mode: switches(table(size, (place) => ({ hidden: place % 2 > 0 }))) });
const nested = (size: number) =>
  program({
    command: command({
      go: places(size).reduce<new () => object>(
        (go, place) =>
          Options.define({ a: flag({ conflicts: ['b'], env: `A${place}` }), b: flag(), command: command({ go }) }),
        class {},
      ),
    }),
  });

test.each<[string, (size: number) => Program, (target: Program, size: number) => unknown]>([
  ['Tab with rules', withRules, (target) => tab(target, '--o1 --')],
  ['help with rules', withRules, (target) => target.usage()],
  ['Tab with switches', withSwitches, (target) => tab(target, '--')],
  [
    'a parse of switches',
    withSwitches,
    (target, size) =>
      ok(
        target,
        Object.keys(table(size, String)).map((name) => '--' + name),
      ),
  ],
  ['a parse of nested commands', nested, (target, size) => ok(target, 'go '.repeat(size))],
  ['Tab in nested commands', nested, (target, size) => tab(target, 'go '.repeat(size) + '--')],
])('%s takes twice the work at twice the size', async (_, make, use) => {
  const workAt = (size: number) => {
    const target = make(size);
    return itemsVisitedBy(() => use(target, size));
  };
  const growth = (await workAt(200)) / (await workAt(100));
  expect(growth).toBeGreaterThan(1.5);
  expect(growth).toBeLessThan(2.2);
});
