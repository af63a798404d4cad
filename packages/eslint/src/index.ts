import { fieldType } from './rules/field-type.js';
import { noChangedOverride } from './rules/no-changed-override.js';
import { noContradiction } from './rules/no-contradiction.js';
import { noNamesInHelp } from './rules/no-names-in-help.js';
import { noUnsetField } from './rules/no-unset-field.js';

/** The plugin, described by its shape so that these types need none of ESLint's. */
interface ArgclassPlugin {
  readonly meta: { readonly name: string; readonly namespace: string };
  /** The rules, by their names without `argclass/`. */
  readonly rules: Record<string, { create(context: unknown): Record<string, () => void> }>;
  readonly configs: {
    /** Turns on every rule as an error, for the files that the rest of the config lints. */
    readonly recommended: {
      readonly name: string;
      readonly plugins: Record<string, Pick<ArgclassPlugin, 'meta' | 'rules'>>;
      readonly rules: Record<string, 'error'>;
    };
  };
}

const rules: ArgclassPlugin['rules'] = {
  'field-type': fieldType,
  'no-changed-override': noChangedOverride,
  'no-contradiction': noContradiction,
  'no-names-in-help': noNamesInHelp,
  'no-unset-field': noUnsetField,
};

/**
 * An ESLint plugin that reports and fixes the mistakes in a class that the compiler cannot see.
 *
 * @example
 * export default [...tseslint.configs.recommended, argclass.configs.recommended];
 */
const plugin: ArgclassPlugin = {
  meta: { name: 'argclass/eslint', namespace: 'argclass' },
  rules,
  configs: {
    recommended: {
      name: 'argclass/recommended',
      plugins: {},
      rules: Object.fromEntries(Object.keys(rules).map((name) => [`argclass/${name}`, 'error'])),
    },
  },
};
// ESLint refuses two objects under one name, and a user's config may list the plugin too.
plugin.configs.recommended.plugins.argclass = plugin;

export default plugin;
