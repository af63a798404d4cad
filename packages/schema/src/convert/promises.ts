/** Whether a value is a promise, from this realm or another. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && typeof (value as Promise<unknown> | null)?.then === 'function';
}

/** Passes a value on at once, or when it is ready if it is a promise. */
export function whenReady<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return isPromise(value) ? (value as Promise<Value>).then(next) : next(value as Value);
}

/** Keeps a promise that nobody may ever wait for from ending the process if it rejects. */
export function abandon(promise: Promise<unknown>): void {
  promise.then(undefined, () => undefined);
}
