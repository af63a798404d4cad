import { DETACHED } from '../convert/converter.js';
import { abandon, isPromise } from '../convert/promises.js';
import { presetSeparator, splitText, typeAt, type Field } from '../model/field.js';
import { ensure, reject } from '../schema-error.js';

/** Throws unless a text that stands in a class parses as a field's value. `what` names the key that it is in. */
export function checkPreset(field: Field, what: string, text: string, where: string): void {
  const { length } = field.types;
  const parts = splitText(text, presetSeparator(field));
  ensure(parts.length % length === 0 && (text || !field.tuple), where, `give ${what} as an array of ${length} values`);
  ensure(parts.length <= field.most * length, where, `give ${what} no more than \`maxCount\` values`);
  // What `reduce` starts from is parsed as an instance is built, when it is too late to refuse or to wait.
  const startsFold = field.collect === 'reduce' && what === '`default`';
  try {
    parts.forEach((part, place) => {
      const type = typeAt(field, place);
      if (type.dependsOnMachine && !startsFold) return;
      const value = type.parse(part, DETACHED);
      // An asynchronous answer cannot be awaited here. It is asked for again when the default is used.
      if (!isPromise(value)) return;
      abandon(value);
      if (startsFold) throw new Error('`reduce` cannot start from an asynchronous type');
    });
  } catch (error) {
    const { message, hint } = Object(error) as { message?: string; hint?: string };
    const reason = field.secret ? '' : ` ('${text}': ${message || hint})`;
    reject(where, `${what} does not parse${reason}; give one that does`);
  }
}
