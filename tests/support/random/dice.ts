// The one source of chance. All that is drawn follows from its seed.
import fc from 'fast-check';

/** Seeded draws. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 2654435761);
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    // Neighbouring seeds would otherwise draw in step.
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x45d9f3b) >>> 0;
    return Math.floor((mixed / 2 ** 32) * count);
  }

  oneIn(count: number) {
    return !this.below(count);
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  some<Item>(most: number, draw: () => Item, least = 0) {
    return Array.from({ length: least + this.below(most - least + 1) }, draw);
  }

  /** A value of fast-check's, which knows the edge cases of numbers, dates and Unicode. */
  from<Value>(arbitrary: fc.Arbitrary<Value>) {
    return fc.sample(arbitrary, { seed: this.below(2 ** 31), numRuns: 1 })[0];
  }
}
