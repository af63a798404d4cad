import { newParse, parseInSteps, scopeOf, type Parse } from '@argclass/parser';
import { forbid, isMulti, lineage, own, type Field, type Schema } from '@argclass/schema';
import { chainOf } from './chosen.js';
import { isEqual } from './equal.js';
import { freeWords, optionWords } from './write-field.js';

/** Words that parse back to an equal instance, with no variable or config file. It throws if there are none. */
export function toArgv(instance: object): string[] {
  const chain = chainOf(instance);
  const root = chain[0]!.schema;
  forbid(scopeOf(instance)?.stem, root.where, 'give toArgv the command, not an instance that is flattened into it');
  const top = lineage(root)[0]!;
  // For a subcommand's instance, the words are those that follow its name.
  const above = root.path;
  const names = chain.at(-1)!.schema.path;
  const baseline = reparse(top, names, true);

  const words = chain.flatMap(({ instance: level, schema }, depth) => {
    const scope = scopeOf(level);
    const absent = baseline.scopes[schema.path.length]!.instance!;
    const isNeeded = (field: Field): boolean => {
      const value = valueAt(level, field);
      const binding = scope?.bindings[field.index];
      // What was given is written even where it equals the default, since a rule may depend on it.
      const wasGiven = !!binding && binding.source?.kind !== 'default';
      return (
        value !== undefined &&
        (value !== null || field.bare === null) &&
        (wasGiven || field.least > 0 || !isEqual(value, valueAt(absent, field)))
      );
    };
    const itemsOf = (field: Field): readonly unknown[] => {
      const value = valueAt(level, field);
      // `reduce` cannot be run backwards, but a parsed instance remembers what went into it.
      if (field.collect === 'reduce') return scope?.bindings[field.index]?.items ?? [value];
      return value === undefined || (value === null && field.bare !== null)
        ? []
        : isMulti(field)
          ? [...(value as Iterable<unknown>)]
          : [value];
    };
    const options = schema.fields.filter((field) => field.kind !== 'free' && !field.builtIn && isNeeded(field));
    // A positional needs those before it, and a list needs those after it too.
    const last = schema.frees.findLastIndex(isNeeded);
    const frees = schema.frees.slice(
      0,
      schema.frees.some((field) => isMulti(field) && isNeeded(field)) ? Infinity : last + 1,
    );
    const positionals = frees.flatMap((field) => freeWords(field, itemsOf(field)));
    const named = options.flatMap((field) => optionWords(field, itemsOf(field), schema.program));
    const wouldAskForHelp =
      schema.spec.helpWhenEmpty && depth === chain.length - 1 && !named.length && !positionals.length;
    const ending = wouldAskForHelp || positionals.some((word) => /^(-.|@)/s.test(word)) ? ['--'] : [];
    return [...(depth ? [schema.entry!.name] : []), ...named, ...ending, ...positionals];
  });

  verify(chain, () => reparse(top, [...above, ...words], above.length > 0));
  return words;
}

/** Parses the words back and compares, so that no value is lost in silence. */
function verify(chain: ReturnType<typeof chainOf>, parseBack: () => Parse): void {
  const fail = (where: string, why: string, cause?: unknown): never => {
    throw new Error(`${where} cannot be written as words: ${why}`, { cause });
  };
  let scopes: Parse['scopes'];
  try {
    ({ scopes } = parseBack());
  } catch (error) {
    const { field: key, message } = error as { field?: string; message: string };
    const field = chain.flatMap(({ schema }) => schema.fields).findLast((each) => each.key === key);
    return fail((field ?? chain[0]!.schema).where, message, error);
  }
  for (const { instance, schema } of chain) {
    const depth = schema.path.length;
    const again = scopes[depth]?.instance;
    const key = schema.commands?.key;
    if (key && schema === chain.at(-1)!.schema && (scopes[depth + 1] || (instance as Record<string, unknown>)[key])) {
      fail(`${schema.where}.${key}`, 'it holds no command of its enum');
    }
    for (const field of schema.fields) {
      const value = valueAt(instance, field);
      // In an instance built by hand, a field that was never set is simply not given.
      if (field.builtIn || (value === undefined && !scopeOf(instance))) continue;
      if (!again || !isEqual(value, valueAt(again, field))) fail(field.where, 'no words parse back to its value');
    }
  }
}

function reparse(schema: Schema, words: readonly string[], waiveRules: boolean): Parse {
  const parse = newParse(schema, words, {}, true);
  parse.hooks = [];
  if (waiveRules) parse.asked = { kind: 'help' };
  // An instance's lazy commands are loaded, so only a type or `afterParse` can make this wait.
  const { done, value } = parseInSteps(parse).next();
  if (done) return parse;
  Promise.resolve(value).catch(() => undefined);
  throw new Error(`${schema.where} is asynchronous, so toArgv cannot check its words`);
}

function valueAt(instance: object, field: Field): unknown {
  return field.key.split('.').reduce<unknown>((holder, key) => own(holder as object, key), instance);
}
