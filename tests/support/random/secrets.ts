// The property that no report shows a secret. The quick suite tries it on a few programs, and the slow one on many.
import { join } from 'node:path';
import { inspect } from 'node:util';
import { tryParse } from 'argclass';
import { envFile } from 'argclass/config';
import { outsideFolder, writeFiles } from '../shell.js';
import { build } from './build.js';
import { anyArgument, likelyLine } from './lines.js';
import { plansIn, VARIABLES, type Spec } from './plan.js';
import { forEachProgram, type Round } from './rounds.js';

const SECRET = 'Zq8hunter2';

const NAMES = ['--token', '--token', '-t', '--tokne', '--tok', '--Token', '-token', '—token'];

/** Each way to type the secret, rightly or with a slip. */
const TYPINGS = [
  ...NAMES.flatMap((name) => [[name, SECRET], [`${name}=${SECRET}`]]),
  ...[[`-t${SECRET}`], ['--token=', SECRET], [`--token:${SECRET}`], [`--token ${SECRET}`], [`TOKEN=${SECRET}`]],
];

/** What makes the secret part of the value of the variable before it. */
const RUN_ONS = [`1 TOKEN=${SECRET}`, `"1\nTOKEN=${SECRET}"`, `'1\nOTHER=${SECRET}'`, `1,TOKEN=x,${SECRET}`];

const KINDS: Spec[] = [{}, {}, { global: true }, { type: 'number' }, { multi: true, greedy: true }, { bare: '1' }];

/** Gives any one command of a program the secret option. */
function addSecret({ plan, dice }: Round) {
  const owner = dice.pick(
    plansIn(plan).filter((each) => !plansIn(plan).some(({ commands }) => commands.plugin === each)),
  );
  const spec = { ...dice.pick(KINDS), secret: true, long: 'token', short: 't', env: 'TOKEN' };
  owner.fields.push({ kind: 'option', key: 'token', spec });
}

/** Checks all that a line's error holds, if it has one, and tells whether something was masked. */
function isMasked(target: new () => object, words: string[]) {
  const result = tryParse(target, words, { env: {} });
  if (result.ok) return false;
  const report = result.error.format();
  if (/unter2/.test(report + inspect(result.error, { showHidden: true, depth: 9 })))
    throw new Error(`${JSON.stringify(words)} gave:\n${report}`);
  return report.includes('***');
}

/** Declares the tests, each of which draws this many programs. */
export function testSecrecy(rounds: number) {
  const folder = outsideFolder();

  test('no report shows a secret, wherever in random lines it was typed', async () => {
    let masked = 0;
    await forEachProgram({ rounds, size: 4 }, (round) => {
      const { plan, dice } = round;
      const lines = Array.from({ length: 40 }, () => [
        ...likelyLine(dice, plan),
        ...dice.some(2, () => anyArgument(dice, plan)),
      ]);
      addSecret(round);
      const { target } = build(plan);
      for (const words of lines) {
        const typed = words.toSpliced(dice.below(words.length + 1), 0, ...dice.pick(TYPINGS));
        if (isMasked(target, typed)) masked++;
      }
    });
    expect(masked).toBeGreaterThan(rounds);
  });

  test('no report shows a secret that another value in a file has run on into, for generated classes', async () => {
    let masked = 0;
    await forEachProgram({ rounds, size: 4 }, (round) => {
      const { plan, dice } = round;
      const named = plansIn(plan).flatMap(({ fields }) => fields.filter(({ kind }) => kind === 'option'));
      for (const { spec } of named) if (!spec.negatable && dice.oneIn(2)) spec.env = dice.pick(VARIABLES);
      const lines = Array.from({ length: 5 }, () => likelyLine(dice, plan));
      addSecret(round);
      const { target } = build(plan, { use: [envFile({ search: [join(folder, '.env')] })] });
      for (const words of [[], ...lines]) {
        writeFiles(folder, { '.env': `${dice.pick(VARIABLES)}=${dice.pick(RUN_ONS)}\n` });
        if (isMasked(target, words)) masked++;
      }
    });
    expect(masked).toBeGreaterThan(0);
  });
}
