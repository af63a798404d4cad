// Gives each setting the value that it has where its key is absent, so that no reader has to know that.
import type { SubcommandSpec } from '../declare/class-specs.js';
import { declarationsOf, type AnyClassSpec, type AnySpec } from '../declare/metadata.js';
import type { Class } from '../declare/specs.js';
import type { CommandSettings, FieldSettings, ListingSettings, ProgramSettings } from '../model/settings.js';

/** The settings of a field. */
export function fieldSettings(spec: AnySpec): FieldSettings {
  return {
    help: spec.help,
    details: spec.details,
    defaultHelp: spec.defaultHelp,
    notes: spec.notes,
    prompt: spec.prompt,
    hidden: !!spec.hidden,
    section: spec.section,
    deprecated: spec.deprecated || false,
    global: !!spec.global,
    once: !!spec.once,
    choiceHelp: spec.choiceHelp,
    meta: spec.meta,
    separator: spec.separator,
    reduce: spec.reduce,
    secret: !!spec.secret,
    complete: spec.complete,
    exit: spec.exit,
    bare: spec.bare,
    allowDash: !!spec.allowDash,
    until: spec.until,
    keepUntil: !!spec.keepUntil,
    greedy: !!spec.greedy,
    rest: !!spec.rest,
    afterDashes: !!spec.afterDashes,
    unknown: !!spec.unknown,
  };
}

/** The settings of a member of a subcommand enum. */
export function listingSettings(spec: SubcommandSpec): ListingSettings {
  return {
    help: spec.help,
    effect: spec.effect,
    aliases: spec.aliases ?? [],
    hidden: !!spec.hidden,
    deprecated: spec.deprecated || false,
    section: spec.section,
    standalone: !!spec.standalone,
  };
}

/** The settings of a command. `listing` is what tells a subcommand from its siblings, and the root has none. */
export function commandSettings(spec: AnyClassSpec, listing: ListingSettings | undefined): CommandSettings {
  return {
    help: spec.help ?? listing?.help,
    discussion: spec.discussion,
    examples: (spec.examples || []).map((example) => (typeof example === 'string' ? { command: example } : example)),
    usage: spec.usage,
    helpRows: (spec.helpRows || []).map(({ label, help = '' }) => ({ label, help })),
    sort: !!spec.sort,
    notes: spec.notes ?? true,
    effect: listing?.effect ?? spec.effect,
    helpWhenEmpty: spec.helpWhenEmpty || false,
    stopAtFirstFree: !!spec.stopAtFirstFree,
    deprecated: listing?.deprecated ?? false,
    standalone: listing?.standalone ?? false,
  };
}

/** The settings of a program. It checks nothing, so it can say how to report a class that does not compile. */
export function programSettings(target: Class): ProgramSettings {
  const { spec } = declarationsOf(target);
  return {
    name: spec.name,
    help: spec.help,
    version: spec.version,
    package: spec.package,
    syntax: spec.syntax || 'default',
    longOnly: !!spec.longOnly,
    abbreviations: !!spec.abbreviations,
    layout: spec.layout,
    usageExitCode: spec.usageExitCode ?? 2,
    onError: spec.onError,
  };
}
