/** A small seeded generator (Marsaglia's xorshift128), quick enough for the inner loop. */
export class Random {
  private readonly words = new Int32Array(4);

  constructor(seed: number) {
    this.words.set([seed, Math.floor(seed / 2 ** 32) ^ 0x6c8e9cf5, 0x2545f491, 0x1b873593]);
    for (let i = 0; i < 64; i++) this.fraction();
  }

  /** From 0 up to, but never, 1. */
  fraction(): number {
    const { words } = this;
    const oldest = words[0]! ^ (words[0]! << 11);
    const newest = words[3]!;
    words[0] = words[1]!;
    words[1] = words[2]!;
    words[2] = newest;
    words[3] = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8);
    return (words[3] >>> 1) / 2 ** 31;
  }

  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** 1 half of the time, 2 a quarter of the time, and so on. */
  smallCount(): number {
    return Math.clz32(this.fraction() * 2 ** 31);
  }
}
