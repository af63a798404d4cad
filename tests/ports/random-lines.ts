import fc from 'fast-check';

/** A real tool's arguments, written down apart from its port, as texts that are split at spaces. */
export interface Vocabulary {
  /**
   * Options that bear on each other, which a line is likely to mix. `-m,--max=1|2` is an option with two names and two
   * values to try. In a value, `·` parts the arguments of a command.
   */
  readonly topics: readonly string[];
  /** The positional arguments of a line, one choice for each. */
  readonly operands: readonly string[];
  /** What spoils a line, when it is put at the end. */
  readonly mistakes: readonly string[];
  /** Whether a line meets a bug of the real tool, and so is left out. */
  trips?(line: readonly Part[]): boolean;
}

/** An option with its value, a cluster, or the positional arguments. */
export interface Part {
  readonly words: readonly string[];
  /** The first name of each option in it. */
  readonly options: readonly string[];
  readonly hasValue: boolean;
}

export const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);

/** Distinct lines. `npm run fuzz` sets the two variables, for more of them and on another seed. */
export function randomLines({ topics, operands, mistakes, trips }: Vocabulary, count: number): string[][] {
  const optionOf = (text: string) => fc.oneof(...wordsOf(text).map(spellings));
  const plain = (text: string): Part => ({ words: wordsOf(text), options: [], hasValue: false });
  const line = fc
    .record({
      related: fc.oneof(...topics.map((topic) => fc.array(optionOf(topic), { minLength: 2, maxLength: 4 }))),
      others: fc.array(optionOf(topics.join(' ')), { maxLength: 2 }),
      operand: fc.constantFrom(...operands).map(plain),
      place: fc.nat(6),
      joins: fc.boolean(),
      mistake: fc.oneof({ weight: 12, arbitrary: fc.constant('') }, fc.constantFrom(...mistakes)).map(plain),
    })
    .map(({ related, others, operand, place, joins, mistake }) => {
      const options = joins ? clustered([...related, ...others]) : [...others, ...related];
      const cut = operand.words.includes('--') ? options.length : place;
      return [...options.slice(0, cut), operand, ...options.slice(cut), mistake].filter(({ words }) => words.length);
    })
    .filter((parts) => !trips?.(parts))
    .map((parts) => parts.flatMap(({ words }) => words));
  const total = count * Number(process.env.FUZZ_FACTOR ?? 1);
  const sample = fc.sample(line, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: total * 2, unbiased: true });
  return [...new Map(sample.map((words) => [words.join('\0'), words])).values()].slice(0, total);
}

/** One option, spelt in any way that it can be. */
function spellings(entry: string): fc.Arbitrary<Part> {
  const [head, values] = entry.split(/=(.*)/);
  const names = head.split(',');
  const ways = names.flatMap((name) => values?.split('|').flatMap((value) => withValue(name, value)) ?? [[name]]);
  return fc.constantFrom(...ways).map((words) => ({ words, options: [names[0]], hasValue: values !== undefined }));
}

function withValue(name: string, value: string): string[][] {
  if (value.includes('·')) return [[name, ...value.split('·')]];
  return [[name, value], [`${name}=${value}`], name.length === 2 ? [name + value] : [name, value]];
}

/** Joins short flags to the short option that follows, as in `-inA 1`. */
function clustered(parts: readonly Part[]): Part[] {
  const isShort = ({ words }: Part) => /^-[^-]/.test(words[0]);
  return parts.reduceRight<Part[]>((later, part) => {
    const [next, ...rest] = later;
    if (!next || part.hasValue || !isShort(part) || !isShort(next)) return [part, ...later];
    const words = [part.words[0] + next.words[0].slice(1), ...next.words.slice(1)];
    return [{ words, options: [...part.options, ...next.options], hasValue: next.hasValue }, ...rest];
  }, []);
}
