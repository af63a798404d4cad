import { newParseAt, parseInSteps, scopeOf, VERIFY, VERIFY_PART, type InputPart, type Parse } from '@argclass/parser';
import {
  abandon,
  ensure,
  isMulti,
  lineage,
  itemsOfValue,
  own,
  standaloneDepth,
  textsOfItem,
  wordsPerValue,
} from '@argclass/schema';
import type { Field, Schema } from '@argclass/schema';
import { chainOf, type Level } from '../chosen.js';
import { isEqual } from './equal.js';
import { wordsFor } from './write-words.js';

/**
 * Arguments that parse back to an equal instance, with no environment variable or config file. It throws if there
 * are none.
 *
 * @example
 * spawn('forge', toArgv(Object.assign(new Build(), { jobs: 4 })));
 */
export function toArgv(instance: object): string[] {
  const chain = chainOf(instance);
  const top = chain[0]!.schema;
  const bottom = chain.at(-1)!.schema;
  ensure(!scopeOf(instance)?.stem, top.where, 'give toArgv the command, not an instance that is flattened into it');
  const inputs = new Map<Field, InputPart[]>();
  const add = (level: Level, fields: readonly Field[]): void => {
    for (const field of [...fields, ...servedFirst(level, fields)]) inputs.set(field, partsOf(level, field));
  };
  const blanks = blankInstances(bottom);
  const firstRequired = standaloneDepth(bottom);
  for (const level of chain) add(level, neededFields(level, blanks[level.schema.path.length]!, firstRequired));

  const check = (): [string[], Parse] => {
    const words = wordsFor(top, bottom, inputs);
    return [words, parseBack(chain, words)];
  };
  let [words, parse] = check();
  // What an option implies is known only now, and a field that should not follow it has to be written too.
  while (lineage(bottom).some(({ implications }) => implications.length)) {
    const count = inputs.size;
    for (const level of chain) add(level, differing(level, parse));
    if (inputs.size === count) break;
    [words, parse] = check();
  }
  verify(chain, parse);
  return words;
}

/** The fields that would not get their values by themselves. `absent` is the instance of an empty line. */
function neededFields({ instance, schema }: Level, absent: object, firstRequired: number): Field[] {
  // A standalone command was parsed without what those above it require, and there may be no place to write that.
  const isWaived = !!scopeOf(instance) && schema.path.length < firstRequired;
  return schema.fields.filter((field) => {
    const value = valueAt(instance, field);
    const binding = scopeOf(instance)?.bindings[field.index];
    const source = binding?.source;
    const isImplied = source?.kind === 'default' && !!source.impliedBy;
    // What was given is written even where it equals the default, since a rule may depend on it.
    const wasGiven = !!binding && source?.kind !== 'default';
    if (field.builtIn || isImplied || !hasValue(field, value)) return false;
    return wasGiven || (field.least > 0 && !isWaived) || !isEqual(value, valueAt(absent, field));
  });
}

/** The positionals that are dealt their words before one of `fields` is, and so would take a word that is meant for it. */
function servedFirst(level: Level, fields: readonly Field[]): Field[] {
  const { frees, restFrom, commands } = level.schema;
  const isInOrder = restFrom < Infinity || !!commands;
  const wantsSpareWord = (field: Field): boolean => {
    if (!fields.includes(field)) return false;
    if (isInOrder || !field.least) return true;
    return !field.separator && partsOf(level, field).length > field.least * wordsPerValue(field);
  };
  const takers = frees.filter(wantsSpareWord);
  return frees.filter(
    (field) => !isMulti(field) && takers.some((taker) => isMulti(taker) || taker.index > field.index),
  );
}

/** What would give a field the value that it has. */
function partsOf({ instance }: Level, field: Field): InputPart[] {
  const { kind, collect, hasBare, bare, separator, negations } = field;
  const value = valueAt(instance, field);
  if (!hasValue(field, value)) return [];
  if (collect === 'count') return countParts(field, value as number);
  if (kind === 'flag' || (value === false && negations.length)) return [!!value];
  // `reduce` cannot be run backwards, but a parsed instance remembers what went into it.
  const items =
    collect === 'reduce' ? (scopeOf(instance)?.bindings[field.index]?.items ?? [value]) : itemsOfValue(field, value);
  if (!items.length && negations.length) return [false];
  const isBare = (item: unknown): boolean => hasBare && typeof bare !== 'string' && !separator && isEqual(item, bare);
  return items.flatMap((item): InputPart[] => (isBare(item) ? [true] : textsOfItem(field, item)));
}

/** A small count is written by repeating the flag, as a person would. */
function countParts({ initial, once }: Field, count: number): InputPart[] {
  const more = count - ((initial as number | undefined) ?? 0);
  const isSmall = Number.isInteger(more) && more > 0 && more <= (once ? 1 : 9);
  return isSmall ? new Array<boolean>(more).fill(true) : [String(count)];
}

function hasValue({ bare }: Field, value: unknown): boolean {
  return value !== undefined && (value !== null || bare === null);
}

/** The instances that a command and those above it have when they are given nothing, from the root down. */
function blankInstances(schema: Schema): object[] {
  return finish(newParseAt(schema, [], VERIFY_PART)).scopes.map(({ instance }) => instance!);
}

/** Parses the words of a chain of commands. Those of a subcommand are read as if its parents had been given nothing. */
function parseBack(chain: readonly Level[], argv: readonly string[]): Parse {
  const top = chain[0]!.schema;
  try {
    return finish(newParseAt(top, argv, top.parent ? VERIFY_PART : VERIFY));
  } catch (error) {
    const { field: key, message } = error as { field?: string; message: string };
    const field = chain.flatMap(({ schema }) => schema.fields).findLast((each) => each.key === key);
    return fail((field ?? top).where, message, error);
  }
}

function finish(parse: Parse): Parse {
  // An instance's lazy commands are loaded, so only a type or `afterParse` can make this wait.
  const { done, value } = parseInSteps(parse).next();
  if (done) return parse;
  abandon(Promise.resolve(value));
  throw new Error(`${parse.scopes[0].schema.where} is asynchronous, so toArgv cannot check its words`);
}

/** The fields of a command that came back with another value. */
function differing({ instance, schema }: Level, { scopes }: Parse): Field[] {
  const again = scopes[schema.path.length];
  return schema.fields.filter((field) => {
    const value = valueAt(instance, field);
    // In an instance built by hand, a field that was never set is simply not given.
    const binding = again?.bindings[field.index];
    const isLeftOut = value === undefined && !scopeOf(instance) && (!binding || !!binding.source);
    if (field.builtIn || isLeftOut) return false;
    return again?.schema !== schema || !isEqual(value, valueAt(again.instance!, field));
  });
}

/** Throws unless the parse gave back every value, so that none is lost in silence. */
function verify(chain: readonly Level[], parse: Parse): void {
  const { instance, schema } = chain.at(-1)!;
  const key = schema.commands?.key;
  if (key && (parse.scopes[schema.path.length + 1] || own(instance, key))) {
    fail(`${schema.where}.${key}`, 'it holds no command of its enum');
  }
  const [field] = chain.flatMap((level) => differing(level, parse));
  if (field) fail(field.where, 'no words parse back to its value');
  if (parse.scopes[schema.path.length]?.schema !== schema) fail(schema.where, 'no words lead to that command');
}

function fail(where: string, why: string, cause?: unknown): never {
  throw new Error(`${where} cannot be written as words: ${why}`, { cause });
}

function valueAt(instance: object, field: Field): unknown {
  return field.key.split('.').reduce<unknown>((holder, key) => own(holder as object, key), instance);
}
