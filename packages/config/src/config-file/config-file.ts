import { homeIn } from '@argclass/files';
import { asAddOn, configOffer, runSteps, type Offer, type Steps } from '@argclass/parser';
import { load, type AddOn, type Entry, type Field } from '@argclass/schema';
import { printable } from '@argclass/text';
import type { ConfigHooks } from '../facts.js';
import { placed } from '../fault.js';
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
  const settable = (field: Field): boolean => isSettable(field, spec.option);
  const hooks: ConfigHooks = {
    name: 'configFile()',
    steeredBy: spec?.option === undefined ? [] : [spec.option],
    check: (schema) => checkSpec(spec, schema),
    supplyConfig(parse) {
      const option = parse.scopes[0].schema.fields.find((field) => field.key === spec.option);
      return runSteps(offersOf({ spec, parse, option, wording: wordingIn(parse.catalogue) }));
    },
    configFacts: {
      keysOf: (schema) => new Map([...keysByField(keysOf(schema))].filter(([field]) => settable(field))),
      tableOf: keysOf,
      app: spec?.app,
      isSettable: settable,
    },
  };
  return asAddOn(hooks);
}

function* offersOf(search: Search): Steps<Offer[]> {
  const offers: Offer[][] = [];
  for (const found of yield* findFiles(search))
    offers.push(offersFrom(found, yield* settingsIn(found, search), search));
  return offers.flat();
}

/** A key that nothing else has may be a lazy default command's, or a slip. Only loading that command can tell. */
function* settingsIn({ input, table }: Found, { spec, parse }: Search): Steps<Map<Field, Setting>> {
  const chosen = parse.scopes.map(({ schema }) => schema);
  for (const loaded = new Set<Entry>(); ;) {
    const wanted = new Set<Entry>();
    const warnings: string[] = [];
    const askToLoad = (entry: Entry): boolean => {
      if (parse.canWait) wanted.add(entry);
      return parse.canWait;
    };
    const warn = (message: string): void => void warnings.push(message);
    const settings = settingsOf({ chosen, input, option: spec.option, warn, loaded, askToLoad }, table);
    if (!wanted.size) {
      warnings.forEach((warning) => parse.warnings.push(warning));
      return settings;
    }
    for (const entry of wanted) {
      yield load(entry);
      loaded.add(entry);
    }
  }
}

function offersFrom({ input }: Found, settings: Map<Field, Setting>, { spec, parse }: Search): Offer[] {
  const { file, wording } = input;
  const startsAtFile = (spec.paths ?? (spec.app ? 'file' : 'cwd')) === 'file';
  const relativeTo = (startsAtFile && settings.size > 0 && folderOf(file)) || '.';
  const homeFor = (key: string): string | undefined => {
    const home = startsAtFile ? homeIn(parse.env) : undefined;
    if (home) return home;
    const warning = placed(input, undefined, wording.tildeKept(printable(key)));
    if (!parse.warnings.includes(warning)) parse.warnings.push(warning);
    return undefined;
  };
  return [...settings].map(([field, setting]) => ({
    ...configOffer({ ...setting, field, file, relativeTo }, parse.catalogue),
    home: () => homeFor(setting.key),
  }));
}

/** A pipe, as in `--config <(generate)`, and standard input have no folder that anyone could mean. */
function folderOf(file: string): string | undefined {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const isFile = process.getBuiltinModule('node:fs').statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile && !/^\/dev\/(stdin|fd\/)/.test(file) ? dirname(resolve(file)) : undefined;
}
