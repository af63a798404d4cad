// The type of an instance of a class that `Options.define` makes.
import type { FieldDefinition, ValueDecorator } from './decorator-types.js';

/** A spec that leaves it to its class to say whether the field collects. */
interface Undecided {
  readonly default: undefined;
  readonly required: false | undefined;
  readonly multi: undefined;
  readonly separator: undefined;
  readonly counted: false | undefined;
  readonly reduced: never;
}

/** The value of a field. `Multi` is what the class's `fields.multi` says. */
export type DefinedValue<Field extends FieldDefinition, Multi> = [Multi] extends [true]
  ? Collected<Field>
  : Field['~field']['value'];

type Collected<Field extends FieldDefinition> =
  Field extends ValueDecorator<infer Spec, unknown>
    ? Spec extends Undecided
      ? NonNullable<Field['~field']['value']>[]
      : Field['~field']['value']
    : Field['~field']['value'];
