import type { Entry, Schema } from '../model/schema.js';

/** The schemas so far: a root's by its class, and a subcommand's by its entry. */
export const schemas = new WeakMap<object | Entry, Schema>();

/** Legacy decorators run after static initialisers, so one of those may have had a class compiled too soon. */
export function forgetSchema(target: object): void {
  schemas.delete(target);
}
