// The parts of the benchmark. Each is one column of figures, and the first six have a target.
import { built, bundled, bundleSize, newestNode, smallPrograms, wholeTools } from './prepare.mjs';
import { medians, sample } from './sample.mjs';
import { timeTypeCheck, typeCheckProjects } from './type-check.mjs';

const times = (programs, rounds, take, scale = 1) =>
  medians(programs, rounds, take).map(({ ms, failure }) => failure ?? ms * scale);

const scenario = (name, options) => (programs, rounds) =>
  times(programs, rounds, (program) => sample(program, name, options), options?.scale);

function withCompileCache(programs, rounds) {
  const options = { node: newestNode(), env: { NODE_COMPILE_CACHE: built('compile-cache') } };
  const bundles = programs.map(bundled);
  const take = (bundle) => sample(bundle, 'whole', options);
  // The first run fills the cache.
  bundles.forEach(take);
  return times(bundles, rounds, take);
}

/**
 * `programs` makes what is measured, and `measure` gives a figure for each. A target is a ratio to the fastest of the
 * peers in `against`, or else the figure itself.
 */
export const PARTS = {
  whole: {
    heading: 'whole tool, cold (ms)',
    programs: wholeTools,
    rounds: 51,
    measure: scenario('whole'),
    target: {
      title: 'the whole tool, cold, times commander 14 with lilconfig',
      against: ['commander-14 with lilconfig'],
      limit: 1.1,
      aim: 0.85,
    },
  },
  cached: {
    heading: 'bundled and cached (ms)',
    // yargs and oclif read files from their own packages, and cosmiconfig would bundle TypeScript.
    programs: (ours) => wholeTools(ours).filter(({ name }) => !/yargs|oclif|cosmiconfig/.test(name)),
    rounds: 101,
    measure: withCompileCache,
    target: {
      title: "the same, bundled and with Node's compile cache, times cac with lilconfig treated alike",
      against: ['cac with lilconfig'],
      limit: 1.3,
      aim: 1,
    },
  },
  cold: {
    heading: 'cold (ms)',
    programs: smallPrograms,
    rounds: 101,
    measure: scenario('cold'),
    target: { title: 'the small program, cold, times commander 14', against: ['commander-14'], limit: 0.65, aim: 0.5 },
  },
  warm: {
    heading: 'warm (µs)',
    programs: smallPrograms,
    rounds: 7,
    measure: scenario('warm', { scale: 1000 }),
    target: { title: 'warm parse, times the fastest peer', against: ['arg', 'mri'], limit: 1.5, aim: 1 },
  },
  size: {
    heading: 'gzipped (KB)',
    programs: smallPrograms,
    measure: (programs) => programs.map((program) => bundleSize(program) / 1000),
    target: { title: 'the small program, gzipped, in KB', against: [], limit: 28, aim: 20 },
  },
  types: {
    heading: 'tsc (ms)',
    programs: typeCheckProjects,
    rounds: 5,
    measure: (projects, rounds) => times(projects, rounds, timeTypeCheck),
    target: {
      title: '`tsc` on 50 commands of 20 options, times the same with no decorators',
      against: ['no decorators'],
      limit: 3.5,
      aim: 2,
    },
  },
  help: { heading: 'help (ms)', programs: smallPrograms, rounds: 21, measure: scenario('help') },
  large: { heading: '50 × 20 (ms)', programs: smallPrograms, rounds: 21, measure: scenario('large') },
  words: {
    heading: '100,000 words (ms)',
    programs: smallPrograms,
    rounds: 3,
    measure: scenario('words', { size: 100_000 }),
  },
  million: {
    heading: '1,000,000 words (ms)',
    programs: smallPrograms,
    rounds: 3,
    measure: scenario('words', { size: 1_000_000 }),
  },
};

/** Rows that say how many times the time and the memory grow with ten times the input, for each of our contenders. */
export function growth(ours, rounds) {
  const programs = smallPrograms(ours).filter(({ isOurs }) => isOurs);
  return Object.entries({ words: 100_000, options: 2000 }).flatMap(([name, size]) => {
    const pairs = programs.map((program) =>
      medians([size, size * 10], rounds, (each) => sample(program, name, { size: each })),
    );
    const title = `${(size * 10).toLocaleString('en')} ${name} against ${size.toLocaleString('en')}`;
    return [
      [`${title}, time`, ...pairs.map(([small, large]) => large.ms / small.ms)],
      [`${title}, memory`, ...pairs.map(([small, large]) => large.bytes / small.bytes)],
    ];
  });
}
