import type { JsonSchema } from '@argclass/schema';

/** The `$defs` of a JSON Schema, for the parts that refer to themselves. */
export class Definitions {
  private readonly names = new Map<object, string>();
  private readonly schemas: Record<string, JsonSchema> = {};

  /** The reference to the definition of `owner`. `write` is called only the first time, and is given that reference. */
  refer(owner: object, write: (reference: string) => JsonSchema): string {
    const isNew = !this.names.has(owner);
    const name = this.names.get(owner) ?? `part${this.names.size + 1}`;
    const reference = `#/$defs/${name}`;
    this.names.set(owner, name);
    if (isNew) this.schemas[name] = write(reference);
    return reference;
  }

  /** The keyword for the root, if there is any definition. */
  keyword(): JsonSchema {
    return this.names.size ? { $defs: this.schemas } : {};
  }
}
