import { isPromise } from './converter-for.js';
import { impliesMulti } from './field-type.js';
import type { Field } from './model.js';
import { forbid } from './schema-error.js';
import { presetSeparator } from './splitting.js';

/** Throws where the keys about tuples and collections contradict each other or the field's default. */
export function checkCollection({ spec, where, tuple, collect, types, least, most }: Field, sample: unknown): void {
  const type = types[0]!;
  const single = spec.multi === false;
  forbid(spec.separator === '', where, 'give `separator` a character');
  forbid(least > most, where, 'make `minCount` no more than `maxCount`');
  forbid(tuple && spec.bare !== undefined, where, 'a tuple cannot have `bare`; drop one');
  forbid(single && (impliesMulti(spec, tuple) || spec.reduce), where, 'drop `multi: false`, or the keys that collect');
  forbid(
    single && !spec.type && !spec.choices && typeof sample === 'object' && Symbol.iterator in Object(sample),
    where,
    'with `multi: false`, add a `type`',
  );
  forbid(
    tuple && collect === 'last' && (sample as unknown[] | undefined)?.length === 0,
    where,
    'add `multi: true` to collect tuples, or drop the brackets in `type` for a plain list',
  );
  forbid(
    collect === 'map' && !tuple && !type.whole && type.name !== 'custom',
    where,
    'a Map needs a `type` such as keyValue()',
  );
}

/** Throws unless a string `default` or `bare` parses. */
export function checkPreset(field: Field, key: 'default' | 'bare', text: string): void {
  const { types, where } = field;
  const separator = presetSeparator(field);
  const parts = separator ? (text ? text.split(separator) : []) : [text];
  forbid(
    parts.length % types.length || (field.tuple && !text),
    where,
    `give \`${key}\` as an array of ${types.length} values`,
  );
  forbid(parts.length > field.most * types.length, where, `give \`${key}\` no more than \`maxCount\` values`);
  // What `reduce` starts from is parsed as an instance is built, when it is too late to refuse or to wait.
  const starts = field.collect === 'reduce' && key === 'default';
  try {
    parts.forEach((part, index) => {
      const type = types[index % types.length]!;
      const value = (type.volatile && !starts) || type.parse(part);
      // An asynchronous answer cannot be awaited here. It is asked for again when the default is used.
      if (!isPromise(value)) return;
      value.then(undefined, () => undefined);
      if (starts) throw new Error('`reduce` cannot start from an asynchronous type');
    });
  } catch (error) {
    const { message, hint } = Object(error) as { message?: string; hint?: string };
    const reason = field.secret ? '' : ` ('${text}': ${message || hint})`;
    forbid(true, where, `\`${key}\` does not parse${reason}; give one that does`);
  }
}
