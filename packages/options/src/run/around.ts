/**
 * Names a method that `main` calls around `run`, on each command from the root down.
 *
 * @example
 * async [around](context: RunContext, next: Next) {
 *   this.db = await open();
 *   try { return await next(); } finally { await this.db.close(); }
 * }
 */
export const around: unique symbol = Symbol.for('argclass.around');

/** Runs what is inside an `around`. It gives what `run` returned, or rejects with what it threw. */
export type Next = () => Promise<number | void>;
