// Joins the hooks of an add-on to the parser's, so that the add-on sees only views.
import type { RunHooks } from '@argclass/options/internal';
import {
  asAddOn,
  bindingOf,
  bindOffer,
  checkConflicts,
  configOffer,
  deepest,
  finishPending,
  missingIn,
  setBinding,
  variableOffer,
} from '@argclass/parser';
import type { Eventually, Offer, Parse, Request } from '@argclass/parser';
import { declarationIn, ensure, rejectUnknown, whenReady } from '@argclass/schema';
import type { AddOn, Field, FieldDefinition } from '@argclass/schema';
import type { Catalogue } from '@argclass/text';
import type { AddOnSpec, Gaps, Values } from './add-on-spec.js';
import { invocationOf, type Invocation } from './invocation.js';
import type { FieldModel } from './model.js';
import { fieldBehind, modelOfCommand, modelOfField } from './views.js';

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
  for (const key of Object.keys(spec)) if (!known.includes(key)) rejectUnknown(name, 'hook', key, known);

  // One view for each parse, so that an add-on can keep what it learns in a WeakMap.
  const views = new WeakMap<Parse, Invocation<Values<Own>>>();
  const view = (parse: Parse): Invocation<Values<Own>> =>
    views.get(parse) ?? views.set(parse, invocationOf(parse, hooks)).get(parse)!;
  const { answer, chooseCommand, supplyVariables, supplyConfig, supplyMissing, afterParse, beforeRun, around } = spec;
  const hooks: RunHooks = {
    name,
    steeredBy,
    options(catalogue) {
      const options = Object.entries(spec.options?.(catalogue) ?? {});
      return Object.fromEntries(options.map(([key, call]) => [key, declarationIn(call, `${name}.${key}`)]));
    },
    commands: spec.commands,
    check: (schema) => spec.check?.(modelOfCommand(schema)),
    answer: answer && ((parse) => then(answer(view(parse)), requestFor)),
    chooseCommand:
      chooseCommand &&
      ((parse) =>
        then(chooseCommand(view(parse)), (chosen) => {
          const names = deepest(parse).schema.commands!.names;
          return chosen === undefined
            ? undefined
            : (names.get(chosen) ?? rejectUnknown(name, 'command', chosen, [...names.keys()]));
        })),
    supplyVariables:
      supplyVariables &&
      ((parse) => then(supplyVariables(view(parse)), (values) => offersOf(parse, values, variableOffer))),
    supplyConfig:
      supplyConfig && ((parse) => then(supplyConfig(view(parse)), (values) => offersOf(parse, values, configOffer))),
    supplyMissing: supplyMissing && ((parse) => supplyMissing(view(parse), gapsIn(parse))),
    afterParse: afterParse && ((parse) => afterParse(view(parse))),
    beforeRun: beforeRun && ((parse, context) => beforeRun(view(parse), context)),
    around: around && ((parse, context, next) => around(view(parse), context, next)),
  };
  return asAddOn(hooks);
}

function then<Value, Result>(value: Eventually<Value>, next: (value: Value) => Result): Eventually<Result> {
  return whenReady(value as Value, next) as Eventually<Result>;
}

function requestFor(answer: string | Request['run']): Request | undefined {
  if (answer === undefined) return undefined;
  return typeof answer === 'string' ? { kind: 'exit', text: () => answer } : { kind: 'exit', run: answer };
}

/** A value for a command that was not chosen is passed over. */
function offersOf<Value extends { readonly field: FieldModel }>(
  parse: Parse,
  values: readonly Value[],
  offerFor: (value: Omit<Value, 'field'> & { readonly field: Field }, catalogue: Catalogue) => Offer,
): Offer[] {
  return values
    .map((value) => offerFor({ ...value, field: fieldBehind(value.field) }, parse.catalogue))
    .filter(({ field }) => parse.scopes[field.depth]?.schema.fields[field.index] === field && !field.request);
}

function gapsIn(parse: Parse): Gaps {
  const { schema } = deepest(parse);
  return {
    missing: () =>
      [...missingIn(parse).values()].map(({ fields }) => fields.map((field) => modelOfField(field, schema))),
    supply(model, input, source) {
      const field = fieldBehind(model);
      const earlier = bindingOf(parse, field);
      const undo = (error: unknown): never => {
        parse.pending.length = 0;
        setBinding(parse, field, earlier);
        throw error;
      };
      const finish = async (): Promise<void> => {
        for (const step of finishPending(parse)) await step;
      };
      try {
        setBinding(parse, field, undefined);
        bindOffer(parse, { field, input, source, name: field.label });
        checkConflicts(parse);
      } catch (error) {
        undo(error);
      }
      return parse.pending.length ? finish().catch(undo) : undefined;
    },
  };
}
