import type { Parse } from '@argclass/parser';
import { escapeControls } from '@argclass/text';
import { identityOf } from '../identity.js';

/** A line for each deprecated command and field that was used, and for each warning of an add-on. */
export function warningsOf({ scopes, catalogue: { errors }, warnings }: Parse): string[] {
  const uses = scopes.flatMap(({ schema, bindings }) => [
    { name: schema.entry?.name ?? '', advice: schema.deprecated },
    ...bindings.flatMap((binding) =>
      binding && binding.source?.kind !== 'default' ? { name: binding.name, advice: binding.field.deprecated } : [],
    ),
  ]);
  const deprecations = uses.flatMap(({ name, advice }) =>
    advice ? errors.deprecated(name, advice === true ? '' : advice) : [],
  );
  return [...warnings, ...deprecations].map((warning) =>
    escapeControls(`${identityOf(scopes[0].schema).name}: ${errors.warning(warning)}`),
  );
}
