// Builds a class in made-up surroundings, to learn which of its initialisers depend on the real ones.
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import type { Class } from '@argclass/schema';

type StandIn = readonly [owner: object, key: string, value: unknown];

const STAND_IN_CORES = 997;

/** An instance built with no environment variables, or `undefined` if the class cannot do without them. */
export function buildWithoutEnv(target: Class): object | undefined {
  return buildWith(target, [[process, 'env', {}]]);
}

/** The same, as if in another folder, on another machine and on another day. */
export function buildElsewhere(target: Class): object | undefined {
  const elsewhere = (): string => '/argclass-stand-in';
  const { cpus } = os;
  return buildWith(target, [
    [process, 'env', {}],
    [process, 'cwd', elsewhere],
    [os, 'homedir', elsewhere],
    [os, 'tmpdir', elsewhere],
    [os, 'hostname', elsewhere],
    [os, 'userInfo', () => ({ username: elsewhere(), homedir: elsewhere(), shell: elsewhere(), uid: -2, gid: -2 })],
    [os, 'cpus', () => new Array<unknown>(STAND_IN_CORES).fill(cpus()[0])],
    [os, 'availableParallelism', () => STAND_IN_CORES],
    [globalThis, 'Date', laterClock()],
  ]);
}

/** Nothing else can run while the stand-ins are in place, since a constructor is synchronous. */
function buildWith(target: Class, standIns: readonly StandIn[]): object | undefined {
  const originals = standIns.map(([owner, key]): StandIn => [owner, key, Reflect.get(owner, key)]);
  try {
    install(standIns);
    return new target();
  } catch {
    return undefined;
  } finally {
    install(originals);
  }
}

function install(standIns: readonly StandIn[]): void {
  for (const [owner, key, value] of standIns) Reflect.set(owner, key, value);
  // So that `import { env } from 'node:process'` follows.
  syncBuiltinESMExports();
}

/** A `Date` whose present differs from the real one in every part, from the year to the millisecond. */
function laterClock(): DateConstructor {
  const later = Date.now() + 410 * 86_400_000 + 3_661_001;
  return new Proxy(Date, {
    construct: (real, given: unknown[], made) => Reflect.construct(real, given.length ? given : [later], made) as Date,
    get: (real, key): unknown => (key === 'now' ? () => later : Reflect.get(real, key)),
  });
}
