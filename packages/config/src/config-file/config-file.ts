import { defineAddOn, type ConfigValue } from '@argclass/extend';
import { modelOfField, schemaBehind } from '@argclass/extend/internal';
import type { Eventually, Steps } from '@argclass/parser';
import type { AddOn } from '@argclass/schema';
import type { ConfigFacts } from '../facts.js';
import { wordingIn } from '../wording.js';
import { isSettable, keysByField, keysOf } from './keys.js';
import { findFiles, type Found, type Search } from './search.js';
import { settingsOf } from './settings.js';
import { checkSpec, type ConfigFileSpec } from './spec.js';

/**
 * For `@program({ use })`: reads a JSON, TOML or YAML file, below the environment and above the defaults.
 *
 * @example
 * configFile({ app: 'forge', option: 'config' });
 */
export function configFile(spec: ConfigFileSpec): AddOn {
  const addOn = defineAddOn({
    name: 'configFile()',
    steeredBy: spec?.option === undefined ? [] : [spec.option],
    check: (program) => checkSpec(spec, schemaBehind(program)),
    supplyConfig(invocation) {
      const option = schemaBehind(invocation.commands[0]).fields.find((field) => field.key === spec.option);
      return finish(valuesOf({ spec, invocation, option, wording: wordingIn(invocation.catalogue) }));
    },
  });
  const facts: ConfigFacts = {
    keysOf: (schema) => new Map([...keysByField(keysOf(schema))].filter(([field]) => facts.isSettable(field))),
    tableOf: keysOf,
    app: spec?.app,
    isSettable: (field) => isSettable(field, spec.option),
  };
  return Object.assign(addOn, { '~configFile': facts });
}

/** Runs steps to their end. It gives a promise only if one of them has to be waited for. */
function finish<Result>(steps: Steps<Result>): Eventually<Result> {
  const step = steps.next();
  return step.done ? step.value : Promise.resolve(step.value).then(() => finish(steps));
}

function* valuesOf(search: Search): Steps<ConfigValue[]> {
  return (yield* findFiles(search)).flatMap((found) => valuesFrom(found, search));
}

function valuesFrom({ input, table }: Found, { spec, invocation }: Search): ConfigValue[] {
  const chosen = invocation.commands.map(schemaBehind);
  const { file } = input;
  const settings = settingsOf({ chosen, input, option: spec.option, warn: invocation.warn }, table);
  const startsAtFile = (spec.paths ?? (spec.app ? 'file' : 'cwd')) === 'file';
  const relativeTo = (startsAtFile && folderOf(file)) || '.';
  return [...settings].map(([field, setting]) => ({
    ...setting,
    file,
    relativeTo,
    field: modelOfField(field, chosen[field.depth]!),
  }));
}

/** A pipe, as in `--config <(generate)`, and standard input have no folder that anyone could mean. */
function folderOf(file: string): string | undefined {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const isFile = process.getBuiltinModule('node:fs').statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile && !/^\/dev\/(stdin|fd\/)/.test(file) ? dirname(resolve(file)) : undefined;
}
