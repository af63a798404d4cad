// Joins the hooks of an add-on to the parser's, so that the add-on sees only views.
import type { RunHooks } from '@argclass/options/internal';
import { asAddOn, configOffer, deepest, variableOffer } from '@argclass/parser';
import type { Eventually, Offer, Parse, Request } from '@argclass/parser';
import { abandon, declarationIn, ensure, isPromise, rejectUnknown, whenReady } from '@argclass/schema';
import type { AddOn, Class, Field, FieldDefinition, Schema } from '@argclass/schema';
import type { Catalogue } from '@argclass/text';
import type { AddOnSpec, ConfigValue, Values, VariableValue } from './add-on-spec.js';
import { gapsIn, isOnLine } from './gaps.js';
import { invocationOf, type Invocation } from './invocation.js';
import type { FieldModel } from './model.js';
import { fieldBehind, modelOfCommand } from './views.js';

const KEYS =
  'name options commands steeredBy check answer chooseCommand supplyVariables supplyConfig supplyMissing afterParse beforeRun around';

/**
 * Makes an add-on for `@program({ use })`.
 *
 * @example
 * const licence = defineAddOn({
 *   name: 'licence()',
 *   options: () => ({ licence: flag('print the licence') }),
 *   answer: ({ options }) => (options.licence ? 'MIT' : undefined),
 * });
 */
export function defineAddOn<Own extends Record<string, FieldDefinition> = Record<never, never>>(
  spec: AddOnSpec<Own>,
): AddOn {
  ensure(typeof spec?.name === 'string', 'defineAddOn', 'give it an object with a `name`');
  const { name, steeredBy } = spec;
  const known = KEYS.split(' ');
  for (const [key, hook] of Object.entries(spec)) {
    if (!known.includes(key)) rejectUnknown(name, 'hook', key, known);
    const isHook = hook && key !== 'name' && key !== 'steeredBy';
    ensure(!isHook || typeof hook === 'function', name, `make \`${key}\` a function`);
  }

  // One view for each parse, so that an add-on can keep what it learns in a WeakMap.
  const views = new WeakMap<Parse, Invocation<Values<Own>>>();
  const view = (parse: Parse): Invocation<Values<Own>> =>
    views.get(parse) ?? views.set(parse, invocationOf(parse, hooks)).get(parse)!;
  const { answer, chooseCommand, supplyVariables, supplyConfig, supplyMissing, afterParse, beforeRun, around } = spec;
  // A class is compiled at once, so an asynchronous `check` is waited for by each parse, before the other hooks.
  const checks = new WeakMap<Schema, Promise<unknown>>();
  const hooks: RunHooks = {
    name,
    steeredBy,
    options(catalogue) {
      const options = Object.entries(atOnce(spec.options?.(catalogue), 'options', name));
      return Object.fromEntries(options.map(([key, call]) => [key, declarationIn(call, `${name}.${key}`)]));
    },
    commands: (catalogue) => atOnce(spec.commands?.(catalogue), 'commands', name) as Record<string, Class>,
    check(schema) {
      const checking: unknown = spec.check?.(modelOfCommand(schema));
      if (!isPromise(checking)) return;
      abandon(checking);
      checks.set(schema, checking);
    },
    answer: (parse) =>
      then(checks.get(parse.scopes[0].schema), () => then(answer?.(view(parse)), (given) => requestFor(given, name))),
    chooseCommand:
      chooseCommand &&
      ((parse) =>
        then(chooseCommand(view(parse)), (chosen) => {
          const names = deepest(parse).schema.commands!.names;
          return chosen == null
            ? undefined
            : (names.get(chosen) ?? rejectUnknown(name, 'command', chosen, [...names.keys()]));
        })),
    supplyVariables:
      supplyVariables &&
      ((parse) =>
        then(supplyVariables(view(parse)), (values) =>
          offersOf(parse, checked(values, 'supplyVariables', ['name'], name), variableOffer),
        )),
    supplyConfig:
      supplyConfig &&
      ((parse) =>
        then(supplyConfig(view(parse)), (values) =>
          offersOf(parse, checked(values, 'supplyConfig', ['key', 'file'], name), configOffer),
        )),
    supplyMissing: supplyMissing && ((parse) => supplyMissing(view(parse), gapsIn(parse))),
    afterParse: afterParse && ((parse) => afterParse(view(parse))),
    beforeRun: beforeRun && ((parse, context) => beforeRun(view(parse), context)),
    around: around && ((parse, context, next) => around(view(parse), context, next)),
  };
  return asAddOn(hooks);
}

function then<Value, Result>(value: Eventually<Value>, next: (value: Value) => Eventually<Result>): Eventually<Result> {
  return whenReady(value as Value, next) as Eventually<Result>;
}

/** What `options` or `commands` gave. A class is compiled at once, so neither can be waited for. */
function atOnce<Table extends object>(table: Table | undefined, hook: string, name: string): Partial<Table> {
  if (isPromise(table)) abandon(table);
  ensure(!isPromise(table), name, `\`${hook}\` cannot be asynchronous; have it return its object at once`);
  return table ?? {};
}

function requestFor(answer: unknown, name: string): Request | undefined {
  if (typeof answer === 'string') return { kind: 'exit', text: () => answer };
  if (!answer) return undefined;
  ensure(typeof answer === 'function', name, 'have `answer` return a string, a function or undefined');
  return { kind: 'exit', run: answer as NonNullable<Request['run']> };
}

/** The values that a hook gave, each of which must have a field, an input and the texts that name its source. */
function checked<Value extends VariableValue | ConfigValue>(
  values: readonly Value[] | undefined,
  hook: string,
  texts: readonly (keyof Value & string)[],
  name: string,
): readonly Value[] {
  const isWhole = (value: Value | undefined): boolean =>
    !!value?.field && Symbol.iterator in Object(value.input) && texts.every((key) => typeof value[key] === 'string');
  const problem = `have \`${hook}\` return an array of { field, input, ${texts.join(', ')} }, where each input is a string or an array`;
  ensure(!values || (Array.isArray(values) && values.every(isWhole)), name, problem);
  return values || [];
}

/** A value for a command that was not chosen is passed over. */
function offersOf<Value extends { readonly field: FieldModel }>(
  parse: Parse,
  values: readonly Value[],
  offerFor: (value: Omit<Value, 'field'> & { readonly field: Field }, catalogue: Catalogue) => Offer,
): Offer[] {
  return values
    .map((value) => offerFor({ ...value, field: fieldBehind(value.field) }, parse.catalogue))
    .filter(({ field }) => isOnLine(parse, field) && !field.request);
}
