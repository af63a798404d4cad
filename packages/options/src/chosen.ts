import { scopeOf } from '@argclass/parser';
import {
  classOf,
  forbid,
  own,
  schemaOf,
  subschemaOf,
  type Class,
  type CommandEnum,
  type CommandOf,
  type InstanceOf,
  type Schema,
} from '@argclass/schema';

/** One arm for each key of an enum. */
type Arms<Commands extends CommandEnum> = {
  readonly [Key in keyof Commands]: (command: InstanceOf<Commands[Key]>) => unknown;
};

/** Calls the arm for the command that was chosen, and returns what it returns. */
export function match<Commands extends CommandEnum, Given extends Arms<Commands>>(
  commands: Commands,
  value: CommandOf<Commands>,
  arms: Given & { readonly [Key in Exclude<keyof Given, keyof Commands>]: never },
): ReturnType<Given[keyof Commands]> {
  forbid(!value, 'match', 'no command was chosen; check helpRequested() first, and that the command is required');
  const key = keyOf(Object.entries(commands), value);
  const arm = own<(command: unknown) => never>(arms, key!);
  forbid(key === undefined || !arm, 'match', key ? `add an arm for ${key}` : 'the value is no command of this enum');
  return arm!(value);
}

/** The schema of an instance, whether it was parsed or built by hand. */
export function schemaOfInstance(instance: object): Schema {
  return scopeOf(instance)?.schema ?? schemaOf((Object.getPrototypeOf(instance) as object).constructor as Class);
}

/** The commands from an instance down, itself first, by what each `@command` field holds now. */
export function chainOf(instance: object, schema = schemaOfInstance(instance)): { instance: object; schema: Schema }[] {
  const { key = '', entries = [] } = schema.commands ?? {};
  const child = own<object>(instance, key);
  const chosen =
    child &&
    keyOf(
      entries.map((entry) => [entry.key, entry.member]),
      child,
    );
  const entry = entries.find((each) => each.key === chosen);
  return [{ instance, schema }, ...(entry ? chainOf(child!, subschemaOf(schema, entry)) : [])];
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
