// Takes one measurement of one contender, in a process of its own: node measure.mjs MODULE SCENARIO [SIZE]
// It imports nothing before the clock stops, so that no contender finds a module of Node's already loaded.
const [module, scenario, size] = process.argv.slice(2);
const now = () => Number(process.hrtime.bigint()) / 1e6;
const names = (stem, length) =>
  Array.from({ length }, (_, index) => stem + index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]));

const WORDS = '-v --force --out dist -j 4 -I a -I b --mode=fast one.txt'.split(' ');
// The whole tool takes the other values from whole-tool/small.config.json, whose `jobs` these words override.
const FEWER_WORDS = '-v --force -j 4 -I a -I b one.txt'.split(' ');
const EXPECTED = {
  verbose: true,
  force: true,
  out: 'dist',
  jobs: 4,
  include: ['a', 'b'],
  mode: 'fast',
  files: ['one.txt'],
};

/** Times a first run, from before the import. */
async function cold(work) {
  const start = now();
  const result = await work(await import(module));
  return { ms: now() - start, result };
}

/** Times one run on a loaded module, with the heap that it grows. */
async function heavy(work) {
  const contender = await import(module);
  globalThis.gc();
  const [start, heap] = [now(), process.memoryUsage().heapUsed];
  const result = await work(contender);
  const ms = now() - start;
  globalThis.gc();
  return { ms, bytes: process.memoryUsage().heapUsed - heap, result };
}

const scenarios = {
  cold: async () => ({ ...(await cold(({ small }) => small().parse(WORDS))), expected: EXPECTED }),

  whole: async () => ({ ...(await cold(({ run }) => run(FEWER_WORDS))), expected: EXPECTED }),

  async help() {
    const { ms, result } = await cold(({ small }) => small().help?.());
    return (
      result && {
        ms,
        result: { complete: /--include[^]*a folder to search/.test(result) },
        expected: { complete: true },
      }
    );
  },

  async large() {
    const [commands, options] = [names('cmd', 50), names('opt', 20)];
    const words = [commands[37], `--${options[3]}`, 'x', `--${options[19]}=y`];
    return {
      ...(await cold(({ large }) => large(commands, options)(words))),
      expected: { [options[3]]: 'x', [options[19]]: 'y' },
    };
  },

  async warm() {
    const { parse } = (await import(module)).small();
    let result;
    const perParse = async (duration) => {
      const start = now();
      let count = 0;
      for (; now() - start < duration; count += 100) {
        for (let turn = 0; turn < 100; turn++) {
          result = parse(WORDS);
          if (result instanceof Promise) result = await result;
        }
      }
      return (now() - start) / count;
    };
    await perParse(300);
    return { ms: await perParse(300), result, expected: EXPECTED };
  },

  async words() {
    const files = names('file', (size - 4) / 2);
    const include = files.slice(0, size / 4);
    const words = ['--out', 'dist', '-j', '4', ...include.flatMap((name) => ['-I', name]), ...files];
    return {
      ...(await heavy(({ small }) => small().parse(words))),
      expected: { out: 'dist', jobs: 4, include, files },
    };
  },

  async options() {
    const options = names('opt', Number(size));
    const words = ['cmd', ...options.map((name) => `--${name}=x`)];
    const expected = Object.fromEntries(options.map((name) => [name, 'x']));
    return { ...(await heavy(({ large }) => large(['cmd'], options)(words))), expected };
  },
};

const { result, expected = {}, ...figures } = (await scenarios[scenario]()) ?? {};
const wrong = Object.keys(expected).find((key) => JSON.stringify(result[key]) !== JSON.stringify(expected[key]));
console.log(JSON.stringify({ ...figures, wrong }));
