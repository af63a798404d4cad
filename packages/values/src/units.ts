import type { Catalogue, ValueType } from 'argclass';
import { defineValueType, refuse } from 'argclass/extend';
import { checkOptions } from './checks.js';
import { wordingIn } from './wording.js';

/** Largest first. */
type Units = readonly (readonly [name: string, size: number])[];

const TIME: Units = [
  ['w', 604_800_000],
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
];

const SIZE: Units = ['P', 'T', 'G', 'M', 'K', ''].flatMap((prefix, place) => [
  ...(prefix ? [[prefix + 'iB', 1024 ** (5 - place)] as const] : []),
  [prefix + 'B', 1000 ** (5 - place)] as const,
]);

/** Amounts are scaled by this and added as integers, so that `1.1s` is exactly 1100. */
const PLACES = 20;
const ONE = 10n ** BigInt(PLACES);
const AMOUNT = `(\\d{1,30}(?:\\.\\d{1,${PLACES}})?|\\.\\d{1,${PLACES}})`;

/** A length of time such as `1h30m`, `1.5s` or `250ms`, in milliseconds. The units are w, d, h, m, s and ms. */
export function duration(...none: []): ValueType<number> {
  checkOptions('duration', none.at(0));
  return defineValueType({
    name: 'duration',
    note: (catalogue) => wordingIn(catalogue).duration,
    parse(text, { catalogue }) {
      // Zero is the one amount that needs no unit.
      if (text === '0') return 0;
      const term = new RegExp(AMOUNT + '(ms|[wdhms])', 'y');
      const used = new Set<string>();
      let total = 0n;
      do {
        const start = term.lastIndex;
        const [, amount = '', unit = ''] =
          term.exec(text) ??
          refuse(wordingIn(catalogue).notDuration, {
            span: { start, end: text.length },
          });
        // `1m30m` is a slip for `1h30m` or `1m30s`.
        if (used.has(unit)) refuse(wordingIn(catalogue).unitTwice(unit), { span: { start, end: term.lastIndex } });
        used.add(unit);
        total += scaled(amount, TIME.find(([name]) => name === unit)![1]);
      } while (term.lastIndex < text.length);
      return Number(`${whole(total, catalogue)}.${String(total % ONE).padStart(PLACES, '0')}`);
    },
    format(value) {
      if (!Number.isSafeInteger(value) || value < 0) return (value < 1e-6 ? value.toFixed(PLACES) : value) + 'ms';
      let text = '';
      for (const [name, size] of TIME) {
        if (value >= size) text += (value - (value % size)) / size + name;
        value %= size;
      }
      return text || '0s';
    },
  });
}

/** A size such as `512`, `10MB` (powers of 1000) or `10MiB` (powers of 1024), in bytes. */
export function byteSize(...none: []): ValueType<number> {
  checkOptions('byteSize', none.at(0));
  return defineValueType({
    name: 'byteSize',
    kind: 'size',
    note: (catalogue) => wordingIn(catalogue).size,
    parse(text, { catalogue }) {
      const wording = wordingIn(catalogue);
      const [, amount = '', unit = ''] =
        new RegExp(`^${AMOUNT}(?: ?([a-z]+))?$`, 'i').exec(text) ?? refuse(wording.notSize);
      const size = SIZE.find(([name]) => name.toLowerCase() === (unit.toLowerCase() || 'b'))?.[1];
      if (!size) {
        // `10M` is 1000s to some tools and 1024s to others.
        const names = SIZE.map(([name]) => name).reverse();
        const near = names.filter((name) => name[0] === unit.toUpperCase());
        const span = { start: text.length - unit.length, end: text.length };
        refuse(near.length ? wording.ambiguousUnit : wording.unknownUnit, {
          hint: catalogue.hints.chooseFrom(near.length ? near : names),
          span,
        });
      }
      const total = scaled(amount, size);
      return total % ONE ? refuse(wording.partOfByte) : whole(total, catalogue);
    },
    format(value) {
      const [name, size] = SIZE.find(([, each]) => value >= each && value % each === 0) ?? ['B', 1];
      return value / size + name;
    },
  });
}

function scaled(amount: string, size: number): bigint {
  const [integer, fraction = ''] = amount.split('.');
  return BigInt(integer + fraction.padEnd(PLACES, '0')) * BigInt(size);
}

function whole(total: bigint, { types }: Catalogue): number {
  const value = Number(total / ONE);
  return Number.isSafeInteger(value) ? value : refuse(types.tooLarge);
}
