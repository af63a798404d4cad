import { option, Options, SchemaError } from 'argclass';
import { list } from 'argclass/values';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { fails, ok, typeOf } from '../../../tests/support/cli.js';

class Cli extends Options {
  @option({ type: z.coerce.number().int().min(1, 'zod says too small') }) zod?: number;
  @option({ type: v.pipe(v.string(), v.transform(Number), v.minValue(1, 'valibot says too small')) }) valibot?: number;
  @option({ type: type('string.integer.parse') }) ark?: number;
  @option({ type: z.enum(['a', 'b']) }) modes: ('a' | 'b')[] = [];
}

test('zod, valibot and arktype convert, and refuse in their own words', () => {
  expect(ok(Cli, '--zod 1 --valibot 2 --ark 3 --modes a')).toEqual({ zod: 1, valibot: 2, ark: 3, modes: ['a'] });
  expect(fails(Cli, '--zod 0').message).toBe("invalid value '0' for --zod: zod says too small");
  expect(fails(Cli, '--valibot 0').message).toContain('valibot says too small');
  expect(fails(Cli, '--ark x').message).toContain('well-formed integer');
});

describe('an asynchronous schema', () => {
  const slow = z
    .string()
    .refine(async (text) => text !== 'bad', 'is taken')
    .transform((text) => text.length);
  const Slow = Options.define(
    {
      name: option({ type: slow, default: 'xy', validate: (length) => (length > 5 ? 'too long' : undefined) }),
      pair: option({ type: [slow, String] }),
      names: option({ type: list(slow) }),
    },
    { name: 'Slow' },
  );

  test('is a SchemaError under parse', () => {
    expect(() => Slow.tryParse(['--name', 'bad'])).toThrow(SchemaError);
    expect(() => Slow.parse([])).toThrow('Slow.name: is lazy or asynchronous; use parseAsync or main');
  });

  test('is awaited under parseAsync, before its validators', async () => {
    const cli = await Slow.parseAsync(['--pair', 'abc', 'd', '--names=a,bc']);
    expect({ ...cli, name: typeOf(cli.name).is<number>() }).toEqual({ name: 2, pair: [3, 'd'], names: [1, 2] });
    await expect(Slow.parseAsync(['--name', 'abcdef'])).rejects.toThrow('too long');
    await expect(Slow.parseAsync(['--names=a,bad'])).rejects.toMatchObject({
      code: 'invalid-value',
      span: { start: 10, end: 13 },
    });
  });

  test('has its refusal waived by help', async () => {
    const cli = await Slow.parseAsync(['--help', '--name', 'bad']);
    expect([cli.helpRequested(), cli.name]).toEqual([true, undefined]);
  });
});
