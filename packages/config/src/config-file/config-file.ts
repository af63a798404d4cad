import { defineAddOn, type ConfigValue } from '@argclass/extend';
import { modelOfField, schemaBehind } from '@argclass/extend/internal';
import type { Eventually, Steps } from '@argclass/parser';
import { load, type AddOn, type Entry, type Field } from '@argclass/schema';
import type { ConfigFacts } from '../facts.js';
import { wordingIn } from '../wording.js';
import { isSettable, keysByField, keysOf } from './keys.js';
import { findFiles, type Found, type Search } from './search.js';
import { settingsOf, type Setting } from './settings.js';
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
  const values: ConfigValue[][] = [];
  for (const found of yield* findFiles(search))
    values.push(valuesFrom(found, yield* settingsIn(found, search), search));
  return values.flat();
}

/** A key that nothing else has may be a lazy default command's, or a slip. Only loading that command can tell. */
function* settingsIn({ input, table }: Found, { spec, invocation }: Search): Steps<Map<Field, Setting>> {
  const chosen = invocation.commands.map(schemaBehind);
  for (const loaded = new Set<Entry>(); ;) {
    const wanted = new Set<Entry>();
    const warnings: string[] = [];
    const askToLoad = (entry: Entry): boolean => {
      if (invocation.canWait) wanted.add(entry);
      return invocation.canWait;
    };
    const warn = (message: string): void => void warnings.push(message);
    const settings = settingsOf({ chosen, input, option: spec.option, warn, loaded, askToLoad }, table);
    if (!wanted.size) {
      warnings.forEach((warning) => invocation.warn(warning));
      return settings;
    }
    for (const entry of wanted) {
      yield load(entry);
      loaded.add(entry);
    }
  }
}

function valuesFrom(
  { input: { file } }: Found,
  settings: Map<Field, Setting>,
  { spec, invocation }: Search,
): ConfigValue[] {
  const chosen = invocation.commands.map(schemaBehind);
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
