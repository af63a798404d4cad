// Builds a program from a plan, which is JSON so that a child process can build the same one.
import { command, flag, free, option, Options, switches, type AddOn, type RunContext } from 'argclass';
import { responseFiles } from 'argclass/config';
import { mcp } from 'argclass/mcp';
import { integer, keyValue, list } from 'argclass/values';

// The plan decides the keys at run time, so the compiler's checks of a spec have nothing to work on.
type Call = (...given: unknown[]) => never;
const [anyFlag, anyOption, anyFree, anySwitches, anyCommand] = [flag, option, free, switches, command] as Call[];

/** Each kind of field. `key` is its own key, and `partner` that of a plain flag beside it. */
export const KINDS = {
  flag: () => anyFlag(),
  flagOn: () => anyFlag({ negatable: true }),
  namedNegative: (key: string) => anyFlag({ negatable: { long: `without-${key}` } }),
  count: () => anyFlag({ count: true }),
  overrides: (_: string, partner: string) => anyFlag({ overrides: [partner] }),
  implies: (_: string, partner: string) => anyFlag({ implies: { [partner]: true } }),
  switches: (key: string) =>
    anySwitches({ up: { long: `${key}-up` }, down: { long: `${key}-down` }, upSide: { long: `${key}-side` } }),
  string: () => anyOption(),
  global: () => anyOption({ global: true, once: true }),
  shortOnly: (key: string) => anyOption({ short: key[0].toUpperCase(), long: false }),
  number: () => anyOption({ type: Number }),
  boolean: () => anyOption({ type: Boolean }),
  choice: () => anyOption({ choices: ['-x', '@file', 'sub', '--'] }),
  bare: () => anyOption({ bare: true, greedy: true }),
  negatable: () => anyOption({ negatable: true }),
  strings: () => anyOption({ multi: true }),
  clearable: () => anyOption({ default: ['default'], negatable: true }),
  separated: () => anyOption({ separator: ',' }),
  greedy: () => anyOption({ multi: true, greedy: true }),
  until: () => anyOption({ until: ';' }),
  keepUntil: () => anyOption({ until: ';', keepUntil: true }),
  list: () => anyOption({ type: list() }),
  map: () => anyOption({ default: new Map() }),
  integerMap: () => anyOption({ type: keyValue(String, integer()), default: new Map() }),
  tupleMap: () => anyOption({ type: [String, String], default: new Map(), allowDash: true }),
  tuple: () => anyOption({ type: [String, Number] }),
  tuples: () => anyOption({ type: [String, String], multi: true }),
  required: () => anyFree({ required: true }),
  optional: () => anyFree(),
  freeNumber: () => anyFree({ type: Number, required: true }),
  freeTuple: () => anyFree({ type: [String, Number], required: true }),
  frees: () => anyFree({ multi: true }),
  rest: () => anyFree({ rest: true }),
  afterDashes: () => anyFree({ afterDashes: true }),
};
export type Kind = keyof typeof KINDS;

/** One command. The last of a plan's is the tool, and the others are its parents. */
export interface CommandPlan {
  readonly fields: readonly { readonly key: string; readonly kind: Kind }[];
  readonly hasUnknown: boolean;
  /** What else a parent has that could take a word by mistake. */
  readonly sibling: 'plain' | 'default' | 'external';
  readonly spec: { readonly helpWhenEmpty?: boolean; readonly stopAtFirstFree?: boolean };
}

export interface Plan {
  readonly commands: readonly CommandPlan[];
  readonly spec: { readonly syntax?: 'gnu' | 'default'; readonly longOnly?: boolean; readonly abbreviations?: boolean };
}

/** The key of the flag that the rules of a command's fields name. */
export const partnerAt = (depth: number) => `partner${depth}`;

/** The program. Its tool prints the values of all its commands as JSON, a `Map` as an object. */
export function programFrom({ commands, spec }: Plan, ...addOns: AddOn[]) {
  const classes: (new () => object)[] = [];
  for (const [depth, plan] of [...commands.entries()].reverse()) {
    const fields = Object.fromEntries(plan.fields.map(({ key, kind }) => [key, KINDS[kind](key, partnerAt(depth))]));
    fields[partnerAt(depth)] = anyFlag();
    if (plan.hasUnknown) fields.unknown = anyFree({ unknown: true });
    if (classes.length) {
      const other = Options.define({ words: anyFree({ multi: true }) });
      const choice = { plain: {}, default: { default: 'other' }, external: { external: { command: 'other' } } };
      fields.command = anyCommand({ sub: classes[0], other }, choice[plan.sibling]);
    }
    const ofRoot = depth === 0 && { ...spec, name: 'app', use: [...addOns, mcp(), responseFiles()] };
    classes.unshift(Options.define(fields, { ...plan.spec, ...ofRoot, ...(!classes.length && { effect: 'write' }) }));
  }
  classes.at(-1)!.prototype.run = function (this: object, context: RunContext) {
    const values = Object.assign({}, ...classes.slice(0, -1).map((each) => context.parent(each)), this);
    delete values.command;
    context.stdout.write(JSON.stringify(values, (_, each) => (each instanceof Map ? Object.fromEntries(each) : each)));
  };
  return classes[0] as (new () => object) & { main(): Promise<void> };
}
