import { scopeOf } from '@argclass/parser';
import {
  classOf,
  ensure,
  own,
  schemaOf,
  subschemaOf,
  type Class,
  type CommandEnum,
  type CommandOf,
  type Entry,
  type InstanceOf,
  type Schema,
} from '@argclass/schema';

/** One arm for each key of an enum. */
type Arms<Commands extends CommandEnum> = {
  readonly [Key in keyof Commands]: (command: InstanceOf<Commands[Key]>) => unknown;
};

/**
 * Calls the arm for the command that was chosen, and returns what it returns.
 *
 * @example
 * match(Commands, cli.command, { Build: (build) => compile(build.targets), Clean: () => clean() });
 */
export function match<Commands extends CommandEnum, Given extends Arms<Commands>>(
  commands: Commands,
  value: CommandOf<Commands>,
  arms: Given & { readonly [Key in Exclude<keyof Given, keyof Commands>]: never },
): ReturnType<Given[keyof Commands]> {
  ensure(value, 'match', 'no command was chosen; check helpRequested() first, and that the command is required');
  const key = keyOf(Object.entries(commands), value);
  ensure(key !== undefined, 'match', 'the value is no command of this enum');
  const arm = own<(command: unknown) => never>(arms, key);
  ensure(arm, 'match', `add an arm for ${key}`);
  return arm(value);
}

/** A command's instance, and its schema. */
export interface Level {
  readonly instance: object;
  readonly schema: Schema;
}

/** The schema of an instance, whether it was parsed or built by hand. */
export function schemaOfInstance(instance: object): Schema {
  return scopeOf(instance)?.schema ?? schemaOf((Object.getPrototypeOf(instance) as object).constructor as Class);
}

/** The commands from an instance down, itself first, by what each `@command` field holds now. */
export function chainOf(instance: object, schema = schemaOfInstance(instance)): Level[] {
  const { key = '', entries = [] } = schema.commands ?? {};
  const child = own<object>(instance, key);
  const members = entries.map((entry): [string, Entry['member']] => [entry.key, entry.member]);
  const chosen = child && keyOf(members, child);
  const entry = entries.find((each) => each.key === chosen);
  return [{ instance, schema }, ...(child && entry ? chainOf(child, subschemaOf(schema, entry)) : [])];
}

/** The key that was parsed. For a value built by hand, the first key of its class, else of its nearest base class. */
function keyOf(members: readonly [string, CommandEnum[string]][], value: object): string | undefined {
  const parsed = scopeOf(value)?.schema.entry;
  let found = members.find(([key, member]) => key === parsed?.key && member === parsed.member);
  for (let kind: unknown = value; !found && (kind = Object.getPrototypeOf(kind));) {
    found = members.find(([, member]) => classOf(member)?.prototype === kind);
  }
  return found?.[0];
}
