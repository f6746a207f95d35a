/** A set of levels that finds its next member in a few steps even among millions: each bit sums up a word below it. */
export class LevelSet {
  private readonly tiers: Int32Array[] = [];

  constructor(levelCount: number) {
    let words = levelCount;
    do {
      words = (words + 31) >> 5;
      this.tiers.push(new Int32Array(words));
    } while (words > 1);
  }

  add(level: number): void {
    for (let tier = 0; tier < this.tiers.length; tier++, level >>= 5) {
      const words = this.tiers[tier];
      const before = words[level >> 5];
      words[level >> 5] = before | (1 << level);
      if (before !== 0) return;
    }
  }

  delete(level: number): void {
    for (let tier = 0; tier < this.tiers.length; tier++, level >>= 5) {
      if ((this.tiers[tier][level >> 5] &= ~(1 << level)) !== 0) return;
    }
  }

  /** The greatest member under `level`, or -1. */
  below(level: number): number {
    const { tiers } = this;
    for (let tier = 0; tier < tiers.length; tier++, level >>= 5) {
      const bits = tiers[tier][level >> 5] & ~(-1 << level);
      if (bits === 0) continue;
      let found = (level & ~31) | (31 - Math.clz32(bits));
      while (--tier >= 0) found = (found << 5) | (31 - Math.clz32(tiers[tier][found]));
      return found;
    }
    return -1;
  }

  /** The least member over `level`, or -1. */
  above(level: number): number {
    const { tiers } = this;
    for (let tier = 0; tier < tiers.length; tier++, level >>= 5) {
      const bits = tiers[tier][level >> 5] & (-2 << level);
      if (bits === 0) continue;
      let found = (level & ~31) | lowestBit(bits);
      while (--tier >= 0) found = (found << 5) | lowestBit(tiers[tier][found]);
      return found;
    }
    return -1;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
