import { seededRandom } from './random';

/** Repeatable random choices. */
export class Dice {
  readonly next: () => number;
  private readonly seed: number;
  private second: Dice | undefined;

  constructor(seed: number) {
    this.seed = seed;
    // Neighbouring seeds of a congruential generator would begin alike.
    this.next = seededRandom(Math.imul(seed ^ (seed >>> 13), 0x9e3779b1) ^ 0x5bd1e995);
  }

  /** Dice of their own, whose throws change none of these. So a rare convention leaves the pages without it as they are. */
  get aside(): Dice {
    return (this.second ??= new Dice(this.seed ^ 0x40000000));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** Even in the logarithm. */
  size(low: number, high: number): number {
    return low * (high / low) ** this.next();
  }

  /** Both ends are included. */
  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  normal(): number {
    return 2 * (this.next() + this.next() + this.next() - 1.5);
  }

  pick<const T>(items: ArrayLike<T>): T {
    return items[this.whole(0, items.length - 1)];
  }

  weighted<Key extends string>(weights: Record<Key, number>): Key {
    const entries = Object.entries(weights) as [Key, number][];
    let left = this.next() * entries.reduce((total, [, weight]) => total + weight, 0);
    return (entries.find(([, weight]) => (left -= weight) < 0) ?? entries[0])[0];
  }

  /** From `low` to `high` of them. */
  several<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.whole(low, high) }, (_, index) => make(index));
  }
}
