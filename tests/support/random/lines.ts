// Random arguments and command lines for a plan.
import fc from 'fast-check';
import type { Dice } from './dice.js';
import { entriesOf } from './keys.js';
import { COMMANDS, fieldsOf, isPositional, isRequired, LONGS, plansIn, SHORTS, VALUES } from './plan.js';
import type { FieldPlan, Plan, Spec } from './plan.js';

export const AWKWARD_WORDS = [
  ...[
    '',
    ' ',
    '-',
    '--',
    '---',
    '=',
    '-=',
    '--=',
    '--=x',
    '-5',
    '-.5e3',
    '1e999',
    '@x',
    'a,b',
    'k=v',
    'help',
    '--help',
  ],
  ...['__proto__', '--__proto__', 'constructor', '--constructor=x', '--toString', '\0', '\x1b[2J', '-\n', 'a\r\nb'],
  ...['\ud800', '-\ud800', '--\udc00=x', '-😀', '\u202e', "it's", '$&'],
  // As they are pasted from a web page.
  ...['—help', '–h', '−5'],
];

/** These mean something to an add-on, to a shell, or to a field with `until`. */
const LOADED_WORDS = [
  ...['-x', '-h', '--mcp', '--mcp=destructive', '--env-file=none', '--argclass-complete=1', '@file', '@@', '@'],
  ...[';', 'true', 'false', '"\'\\', 'a\nb', '$HOME', 'é😀'],
];
const UNICODE = fc.string({ unit: 'binary', maxLength: 6 });
const ASCII = fc.string({ maxLength: 4 });

type Field = FieldPlan & { holder?: FieldPlan };

/** The sets of names that a field has: its own and its negative form's, or each switch's. */
function formsOf({ key, spec, flags, holder }: Field) {
  const prefix = holder?.spec.prefix ? `${holder.spec.prefix}-` : '';
  const forms: Spec[] = flags
    ? Object.entries(flags).map(([long, names]) => ({ long, ...names }))
    : [spec, ...(spec.negatable?.long ? [spec.negatable] : [])];
  return forms.map(({ long, short, aliases = [] }) => ({
    longs: [long || key, ...aliases].map((name) => prefix + name),
    letter: `-${short ?? (long || key)[0]}`,
    hasLong: long !== false,
  }));
}

/** Arguments that are likely to give a field something, and sometimes to miss. */
function wordsFor(dice: Dice, field: Field | undefined): string[] {
  const value = dice.pick(VALUES);
  const stray = dice.pick(['--', '-']) + dice.pick([...LONGS, ...SHORTS]);
  if (!field || isPositional(field)) return [dice.oneIn(3) ? dice.pick([...COMMANDS, '--', stray]) : value];
  const { longs, letter, hasLong } = dice.pick(formsOf(field));
  const full = dice.pick(['', '', '', 'no-']) + dice.pick(longs);
  const cut = full.slice(0, 1 + dice.below(full.length));
  const spellings = [`--${full}`, `--${full}`, `--${cut}`, `-${cut}`, letter, letter + dice.pick(SHORTS)];
  const name = hasLong || dice.oneIn(3) ? dice.pick(spellings) : letter;
  const unusual = entriesOf(field).find(({ words }) => words);
  if (unusual) return unusual.words!(dice, name);
  if (field.kind !== 'option') return [dice.oneIn(5) ? `${name}=${value}` : name];
  const attached = [letter + dice.pick(LONGS).slice(1), `${name}=${value}`].map((word) => [word]);
  return dice.pick([[name, value], [name, value], ...attached, [name, value, '7'], [name], [name, '-a']]);
}

/** A line that follows the commands of a plan, and so is often valid. */
export function likelyLine(dice: Dice, root: Plan) {
  const words: string[] = [];
  for (let plan: Plan | undefined = root, visible: Field[] = []; plan;) {
    const fallback = plan.commands[plan.commandSpec.default] as Plan | undefined;
    const own = fieldsOf(plan);
    visible = [...visible.filter(({ spec }) => spec.global), ...own];
    const named = [...visible, ...(fallback ? fieldsOf(fallback) : [])];
    words.push(...dice.some(4, () => wordsFor(dice, dice.oneIn(6) ? undefined : dice.pick(named))).flat());
    const name: string | undefined = dice.oneIn(5) ? undefined : dice.pick(Object.keys(plan.commands));
    const needed = own.filter((field) => isRequired(field) && (name || !dice.oneIn(3)));
    words.push(...needed.flatMap((field) => (isPositional(field) ? dice.pick(VALUES) : wordsFor(dice, field))));
    plan = name ? plan.commands[name] : undefined;
    if (plan) words.push(dice.pick([name!, ...(plan.spec.aliases ?? [])]));
  }
  return words;
}

/** The name of a command or an option from anywhere in a plan, at times with the dash that a web page gives it. */
function nameIn(dice: Dice, root: Plan) {
  const field = dice.pick(fieldsOf(dice.pick(plansIn(root))));
  if (!field || dice.oneIn(4)) return dice.pick(COMMANDS);
  const long = dice.pick(dice.pick(formsOf(field)).longs);
  return dice.oneIn(3) ? dice.pick(['--', '—']) + long : wordsFor(dice, field)[0];
}

/** A text for a value, which is often one that could be taken for something else. */
export function awkwardText(dice: Dice, root: Plan): string {
  return dice.pick([
    () => dice.pick(AWKWARD_WORDS),
    () => dice.pick(AWKWARD_WORDS),
    () => dice.pick(LOADED_WORDS),
    () => nameIn(dice, root),
    () => dice.pick(['a', 'b', 'file.txt']),
    () => dice.pick(['a', 'b', 'file.txt']),
    () => dice.from(UNICODE),
    () => dice.from(ASCII),
  ])();
}

/** One argument, which most often means something to a plan. */
export function anyArgument(dice: Dice, root: Plan): string {
  if (dice.below(7) < 4) return nameIn(dice, dice.oneIn(2) ? root : { ...root, commands: {} });
  return dice.oneIn(3) ? dice.pick(['1', 'x', '--', ';']) : awkwardText(dice, root);
}
