// The keys that the model holds under their own names. A new key is one of these unless it is listed here, so the
// compiler asks for it in `compile/settings.ts` and in each public model.
import type { ProgramSpec, SubcommandSpec } from '../declare/class-specs.js';
import type { ClassKey, FieldKey } from '../declare/keys.js';
import type { AnySpec } from '../declare/metadata.js';

/** Some keys of a spec, none of them optional. One that is off unless it is turned on is `false` where it was absent. */
type Resolved<Spec, Keys extends keyof Spec> = {
  readonly [Key in keyof Required<Pick<Spec, Keys>>]: boolean extends Spec[Key]
    ? Exclude<Spec[Key], undefined>
    : Spec[Key];
};

type NameKey = 'short' | 'long' | 'aliases' | 'negatable' | 'env' | 'helpFlag';
type TypeKey = 'type' | 'choices' | 'count' | 'multi' | 'default' | 'validate' | 'required' | 'minCount' | 'maxCount';
type RuleKey = 'requiredIf' | 'requires' | 'conflicts' | 'overrides' | 'implies';

/** The keys that are not turned into a field's names, its types or its command's rules. */
export type SettingKey = Exclude<FieldKey, NameKey | TypeKey | RuleKey | 'external' | 'prefix'>;

/** A field's settings. */
export interface FieldSettings extends Resolved<AnySpec, Exclude<SettingKey, 'notes' | 'prompt'>> {
  /** Where it is unset, the command that lists the field decides. */
  readonly notes: boolean | undefined;
  /** Where it is unset, a field is asked for only if it is required. */
  readonly prompt: string | boolean | undefined;
}

/** What a parent knows of a command without compiling it. */
type ListingKey = 'help' | 'effect' | 'aliases' | 'hidden' | 'deprecated' | 'section' | 'standalone';

/** What only the root has, and holds for the whole tree. */
type ProgramKey = Exclude<keyof ProgramSpec, keyof SubcommandSpec | 'use' | 'text'> | 'name' | 'help';

/** What is turned into a command's fields, their names, its rules, its add-ons and its catalogue. */
type ShapingKey = 'autoShorts' | 'envPrefix' | 'helpFlag' | 'groups' | 'fields' | 'use' | 'text';

type CommandKey = Exclude<ClassKey, ListingKey | ProgramKey | ShapingKey> | 'help' | 'effect' | 'deprecated';

/** The settings of a member of a subcommand enum. A lazy command's class may add to them once it is loaded. */
export interface ListingSettings extends Resolved<SubcommandSpec, ListingKey> {
  readonly aliases: readonly string[];
}

/** A command's settings, from its class, its base classes and its listing. */
export interface CommandSettings extends Resolved<SubcommandSpec, CommandKey | 'standalone'> {
  readonly examples: readonly { readonly command: string; readonly help?: string }[];
  readonly helpRows: readonly { readonly label: string; readonly help: string }[];
}

/** The root's settings for the whole tree. */
export interface ProgramSettings extends Resolved<ProgramSpec, ProgramKey> {
  readonly syntax: 'default' | 'gnu';
  readonly usageExitCode: number;
}

/**
 * A public model of a field, with every member written out, the optional ones too. It cannot be built while a setting
 * is neither one of its members nor among the `Others`, which it shows in another form or leaves out on purpose.
 */
export type Projection<Model, Others extends SettingKey> = [Exclude<SettingKey, keyof Model | Others>] extends [never]
  ? { readonly [Key in keyof Required<Model>]: Model[Key] }
  : `add '${Exclude<SettingKey, keyof Model | Others>}' to this model, or list it among the keys that it does without`;
