// Which built file each source file goes into. A path is taken from `packages/`, without its `src/`, and covers all
// that starts with it. The first that covers a file decides, and a file that none covers goes with its entry.

/**
 * The parts that are read only when a run calls into them. A function that every run calls must not be in one, and nor
 * may another file use one while it is loading. `tests/reading.test.ts` would show either mistake.
 */
export const ON_DEMAND = {
  // Of the main entry
  main: [
    'options/process/main',
    'options/process/pipes',
    'options/process/signals',
    'options/run/context',
    'options/run/lifetime',
    'options/run/run',
    'options/run/wrappers',
  ],
  commands: [
    'schema/compile/commands',
    'parser/words/other-takers',
    'parser/words/resolve-name',
    'options/chosen',
    'options/source-of',
  ],
  hooks: [],
  rarerKeys: [],
  schemas: ['schema/convert/schema-libraries', 'schema/convert/standard-schema'],
  printing: [
    'options/identity',
    'options/requested-text',
    'options/process/style',
    'options/process/write-',
    'options/run/report',
    'render/color',
    'render/width',
    'render/wrap',
  ],
  help: ['options/help', 'render/default-layout', 'render/help-', 'render/notes', 'schema/model/value-text'],
  errors: [
    'parser/errors/broken-rules',
    'parser/errors/error-state',
    'parser/errors/explain',
    'parser/errors/loose-secrets',
    'parser/errors/masking',
    'parser/errors/refusals',
    'parser/errors/secrets',
    'parser/errors/unknown-words',
    'render/error-text',
    'text/suggest',
  ],
  arguments: ['options/arguments/'],

  // Of the other entries
  addOns: [
    'extend/add-on',
    'extend/arguments',
    'extend/errors',
    'extend/gaps',
    'extend/invocation',
    'extend/json',
    'extend/own-options',
    'extend/undone',
    'extend/views',
  ],
  files: ['files/', 'json/from-data'],
  json: ['json/'],
  tab: [
    'completions/answer',
    'completions/names',
    'completions/offers',
    'completions/open-commands',
    'completions/protocol',
    'completions/read-line',
    'completions/values',
  ],
  tabScripts: ['completions/script'],
  configHints: ['config/config-file/hints', 'config/config-file/shared-files', 'config/formats/slips'],
  configCode: ['config/formats/run-code'],
  peers: ['config/formats/peers', 'config/formats/running-program'],
  jsonc: ['config/formats/jsonc', 'jsonc-parser/'],
  toml: ['config/formats/toml'],
  yaml: ['config/formats/yaml'],
  envFile: [
    'config/env-file/read-value',
    'config/env-file/text',
    'config/env-file/values',
    'config/env-file/variables',
    'config/env-file/wording',
  ],
  responseFiles: [
    'config/response-files/expan',
    'config/response-files/split-',
    'config/response-files/typed-words',
    'config/response-files/words',
  ],
};

/** The parts of which a file carries its own copy. An entry needs these in nearly every run, and a further file takes longer. */
export const CARRIED = {
  config: ['hooks', 'files'],
  completions: ['hooks'],
  extend: ['hooks', 'addOns'],
  prompts: ['hooks', 'addOns'],
  mcp: ['hooks', 'addOns'],
  // A command can then fail in one line even if it has replaced argclass's files, or given up the right to read them.
  main: ['printing'],
};

/**
 * For each of `typical-runs.mjs`: the part that gets the main entry's functions which that run is the first to call,
 * and the parts that are read only by runs like it, where those functions are compiled at once.
 */
export const RUNS = {
  plain: { keepsIn: 'index', alwaysUses: ['index'] },
  common: { keepsIn: 'index', alwaysUses: [] },
  addOns: { keepsIn: 'hooks', alwaysUses: ['config', 'files', 'completions'] },
  main: { keepsIn: 'main', alwaysUses: ['main'] },
  commands: { keepsIn: 'commands', alwaysUses: ['commands'] },
  help: { keepsIn: 'printing', alwaysUses: ['help', 'printing'] },
  errors: { keepsIn: 'printing', alwaysUses: [] },
};

/** The same for the functions that none of them calls. */
export const OF_NO_RUN = { keepsIn: 'rarerKeys', alwaysUses: [] };

const CORE = ['text/', 'schema/', 'parser/', 'render/', 'options/', 'extend/value-types'];

/** The entries whose code is used by their parts, or by other entries. */
export const SHARING = { index: CORE, config: ['config/'], completions: ['completions/'] };

/** The files that hold no shared code, though a path above covers them. */
const OF_OTHER_ENTRIES = /^(options\/reflect|render\/layouts\/|config\/facts)/;

/** The shared files of the build for bundlers, in which nothing is read on demand. */
export const STATIC = { core: CORE, extend: ['extend/', 'files/', 'json/'] };

/** The name of the first of some parts that covers a compiled module, if one does. */
export function partOf(id, parts) {
  const path = id
    .replaceAll('\\', '/')
    .replace(/.*\/(node_modules|compiled)\//, '')
    .replace('/src/', '/');
  if (OF_OTHER_ENTRIES.test(path)) return undefined;
  return Object.keys(parts).find((name) => parts[name].some((start) => path.startsWith(start)));
}

/** The part or the sharing entry that a module is in, where parts are read on demand. */
export function homeOf(id) {
  return /\?part=(\w+)$/.exec(id)?.[1] ?? partOf(id, ON_DEMAND) ?? partOf(id, SHARING);
}
