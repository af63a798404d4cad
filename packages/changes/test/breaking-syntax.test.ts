import { command, flag, free, option, Options, switches } from 'argclass';
import { z } from 'zod';
import { breaks, changes, safe } from './breaks.js';

const app = Options.define;
const Leaf = app({});
const [a, b] = [flag(), flag()];
const files = free({ multi: true });
const one = (spec: object, others = {}) => app({ n: option(spec), ...others });
const tree = (fields: object, members: object, spec = {}) =>
  app({ ...fields, command: command({ Go: Leaf, ...members }, spec) });

// prettier-ignore
describe('switches', () => {
  const set = (flags: Record<string, string | object>, spec = {}) => app({ mode: switches(flags, spec) });
  const both = set({ a: '', b: '' });
  breaks(both, set({ a: '' }), '--b', '--b is gone');
  breaks(both, set({ a: '', b: { long: 'c' } }), '--b', '--b is gone; use --c');
  breaks(set({ a: { short: 'x' }, b: '' }), set({ a: '', b: { short: 'x' } }), '-x', '-x now means --b, not --a');
  breaks(both, set({ a: '', c: { long: 'b' } }), '--b', "--b now sets 'c', not 'b'");
  breaks(both, set({ a: '', b: '' }, { once: true }), '--a --b', '--a|--b may now be given only once');
  breaks(both, set({ a: '', b: '' }, { default: 'a' }), '', "--a|--b changed its default from none to 'a'");
  breaks(app({ a }), set({ a: '' }), '--a=false', '--a is now one of a set of switches');
  safe('another switch', both, set({ a: '', b: '', c: '' }));
});

// prettier-ignore
describe('negative forms', () => {
  const off = (negatable: object) => app({ a: flag({ negatable }) });
  breaks(off({ short: 'A' }), off({}), '--a -A', '-A is gone');
  breaks(off({}), off({ long: 'plain' }), '--no-a', '--no-a is gone');
  breaks(one({ negatable: { env: 'OFF' } }), one({ negatable: true }), 'OFF=1', '--n no longer reads the variable OFF');
  const list = { negatable: true, multi: true, required: true };
  breaks(one(list), one({ ...list, minCount: 1 }), '--no-n', '--n now needs at least 1 value');
  const needed = { a: flag({ required: true, negatable: { env: 'OFF' } }) };
  breaks(app(needed), app(needed, { helpWhenEmpty: true }), 'OFF=1', 'help is now printed when there are no arguments');
  safe('a new one', one({}), one({ negatable: { short: 'N', env: 'OFF' } }));
});

// prettier-ignore
describe('the words that an option takes', () => {
  const [plain, greedy] = [{ multi: true }, { multi: true, greedy: true }];
  breaks(one(greedy), one(plain), '--n x y', '--n no longer takes several words in a row');
  breaks(one(plain, { files }), one(greedy, { files }), '--n x y', '--n now takes more of the words that follow it');
  breaks(one({ ...greedy, maxCount: 1 }, { files }), one(greedy, { files }), '--n x y', '--n now takes more of the words that follow it');
  breaks(one({ bare: 'x', greedy: true }), one({ bare: 'x' }), '--n y', '--n no longer takes the next word as its value');
  breaks(tree({ n: option(greedy) }, {}), tree({ n: option(greedy) }, { Run: Leaf }), '--n x run', "'run' now names a command, where it was a value for --n");
  breaks(one(greedy), one(greedy, { a: flag({ short: '4' }) }), '--n 1 -5', '--n now stops at a negative number, as -4 is now an option');
  breaks(one({ until: ';' }), one({ until: '+' }), '--n x ;', "--n now takes every word up to '+', not up to ';'");
  breaks(one({ until: ';' }), one(plain), '--n x y', "--n no longer takes every word up to ';'");
  breaks(one({ until: ';' }), one({ until: ';', keepUntil: true }), '--n x ; --n y', "--n now keeps ';' between its occurrences");
  breaks(one({ short: 'o' }), one({ short: 'o' }, { output: a }), '-output', "-output is now refused as a slip for --output, where it gave -o the value 'utput'");
  safe('greedy, where nothing else takes words', one(plain), one(greedy));
  safe('a long name that was no value of the short one', one({ short: 'o', type: Number }), one({ short: 'o', type: Number }, { output: a }));
});

// prettier-ignore
describe('what follows --, and unknown options', () => {
  const [extra, others] = [free({ afterDashes: true }), free({ unknown: true })];
  breaks(app({ files }), app({ files, extra }), '-- x', 'what follows -- now goes to EXTRA, not to FILES');
  breaks(app({ files, extra }), app({ files }), '-- x', 'what follows -- no longer goes to EXTRA');
  breaks(app({ others }), Leaf, '--x', 'unknown options are no longer collected in OTHERS');
  breaks(app({ others }), app({ others, a }), '--a', '--a is now an option, where it went to OTHERS');
  breaks(app({ others, all: a }), app({ others, all: a }, { abbreviations: true }), '--al', 'abbreviations are now options, where they went to OTHERS');
  const Go = app({ others });
  breaks(tree({}, { Go }, { default: 'Go' }), tree({ mine: others }, { Go }, { default: 'Go' }), '--x', 'unknown options now go to MINE, not to OTHERS');
  safe('renamed fields', app({ extra, others }), app({ tail: extra, passed: others }));
  safe('new fields that take only what was refused', app({ a }), app({ a, extra, others }));
});

// prettier-ignore
describe('overrides and implies', () => {
  const pair = (spec: object) => app({ a: flag(spec), b });
  const sets = (n: string) => app({ a: flag({ implies: { n } }), n: option() });
  breaks(pair({}), pair({ overrides: ['b'] }), '--a --b', '--a and --b now cancel each other');
  breaks(pair({ overrides: ['b'] }), pair({}), '--a --b', '--a and --b no longer cancel each other');
  breaks(pair({}), pair({ implies: { b: true } }), '--a', "--a now sets --b to 'true'");
  breaks(pair({ implies: { b: true } }), pair({}), '--a', "--a no longer sets --b to 'true'");
  breaks(sets('x'), sets('y'), '--a', "--a now sets --n to 'y', not to 'x'");
  safe('the other side saying so', pair({ overrides: ['b'] }), app({ a, b: flag({ overrides: ['a'] }) }));
  safe('a conflict that becomes an override', pair({ conflicts: ['b'] }), pair({ overrides: ['b'] }));
  safe('a new field with either', app({ a }), app({ a, b: flag({ overrides: ['a'], implies: { c: true } }), c: flag() }));
});

// prettier-ignore
describe('commands', () => {
  const Plugin = app({ files });
  const external = { external: { command: 'Plugin' } };
  const host = tree({}, { Plugin }, external);
  const token = option({ required: true });
  const project = free({ required: true });
  const go = { default: 'Go' };
  breaks(host, tree({}, {}), 'x', 'external commands are no longer accepted');
  breaks(host, tree({}, { Plugin }, { external: { command: 'Plugin', accepts: () => false } }), 'x', 'only some external commands are now accepted');
  breaks(host, tree({}, { Plugin, Run: Leaf }, external), 'run', "'run' now names a command, where it was an external command");
  breaks(tree({}, { Go: Plugin }, go), tree({}, { Go: Plugin, Plugin }, { ...go, ...external }), 'x', 'an argument that names no command is now an external command');
  breaks(tree({ token }, { Go: app({}, { standalone: true }) }), tree({ token }, {}), 'go', 'go: --token is now required');
  const Digit = app({ a: flag({ short: '1' }) });
  breaks(tree({}, { Go: Digit }, go), tree({}, { Go: Digit, Plugin }, { ...go, ...external }), '-1', 'an argument that names no command is now an external command');
  const tags = (greedy: boolean) => tree({ n: option({ multi: true, greedy }) }, { Go: Digit }, go);
  breaks(tags(false), tags(true), '--n x -1', '--n now takes more of the words that follow it');
  const login = (spec: object) => tree({ n: option({ minCount: 1, ...spec }) }, { Go: app({}, { standalone: true }) });
  breaks(login({}), login({ default: 'x' }), 'go', "--n changed its default from none to 'x'");
  breaks(tree({}, {}), tree({ project }, {}), 'go', 'PROJECT is now required');
  breaks(tree({ project }, {}), tree({}, {}), 'x go', 'the positional PROJECT is gone');
  breaks(app({}, { helpWhenEmpty: true }), app({}, { helpWhenEmpty: 'error' }), '', 'it is now an error to give no arguments');
  breaks(tree({ a }, { Go: Plugin }, go), tree({ a }, { Go: app({ files, c: flag({ long: 'a' }) }) }, go), 'x --a', '--a now names another option');
  safe('external commands, where other names were refused', tree({}, {}), host);
  safe('another key for them', host, tree({}, { Other: Plugin }, { external: { command: 'Other' } }));
  safe('a command that becomes standalone', tree({ token }, {}), tree({ token }, { Go: app({}, { standalone: true }) }));
  safe('a new command after a positional', tree({ project }, {}), tree({ project }, { Run: Leaf }));
  safe('an option that stays above a new default command', app({ a, n: option() }), tree({ a }, { Go: one({}) }, go));
});

test('an effect that grows or goes is listed', async () => {
  const doing = (effect?: 'read' | 'write' | 'destructive', fields = {}) => app(fields, { effect });
  expect(await changes(doing('read'), doing('write'))).toEqual(["its effect is now 'write', not 'read'"]);
  expect(await changes(doing('read'), doing())).toEqual(["no longer has the effect 'read'"]);
  expect(await changes(doing(), doing('destructive', { yes: a }))).toEqual(['is destructive, and may now need --yes']);
  expect(await changes(doing('write'), doing('read'))).toEqual([]);
  expect(await changes(doing(), doing('destructive'))).toEqual([]);
});

// prettier-ignore
describe("a Standard Schema's choices", () => {
  breaks(one({ type: z.enum(['x', 'y']) }), one({ type: z.enum(['x']) }), '--n y', "--n no longer accepts 'y'");
  breaks(one({ type: z.string() }), one({ type: z.enum(['x']) }), '--n y', "--n now accepts only 'x'");
  safe('more of them', one({ type: z.enum(['x']) }), one({ type: z.enum(['x', 'y']) }));
  safe('a secret that is no longer one', one({ type: z.enum(['x']), secret: true }), one({ type: z.enum(['x']) }));
});
