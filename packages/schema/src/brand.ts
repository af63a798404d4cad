/**
 * Makes `instanceof` hold across copies of the package, such as the ESM and the CJS one in one process.
 * A user's subclass keeps the ordinary test.
 */
export function brand(errorClass: { readonly prototype: Error }, name: string): void {
  const mark = Symbol.for('argclass.' + name);
  Object.defineProperties(errorClass.prototype, { [mark]: { value: true }, name: { value: name, writable: true } });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: typeof errorClass, value: object): boolean {
      return this === errorClass ? mark in Object(value) : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
