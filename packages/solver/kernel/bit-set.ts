/** Finds the nearest member in a few instructions, where a scan of days would take a branch for each. */
export class BitSet {
  private readonly words: StaticArray<u64>;

  /** It holds `size` itself for good, so that a search upwards always ends. */
  constructor(size: i32) {
    this.words = new StaticArray<u64>((size >> 6) + 1);
    this.put(size, true);
  }

  put(index: i32, isMember: bool): void {
    const others = this.words[index >> 6] & ~(u64(1) << index);
    this.words[index >> 6] = others | (u64(isMember) << index);
  }

  /** The first member at or after `index`. */
  next(index: i32): i32 {
    let word = index >> 6;
    let bits = this.words[word] & (u64(-1) << index);
    while (bits === 0) bits = this.words[++word];
    return (word << 6) + i32(ctz(bits));
  }

  /** The last member at or before `index`. There must be one. */
  previous(index: i32): i32 {
    let word = index >> 6;
    let bits = this.words[word] & (u64(-1) >> (63 - (index & 63)));
    while (bits === 0) bits = this.words[--word];
    return (word << 6) + 63 - i32(clz(bits));
  }

  /** The members among 64 indices from `64 * word`, as bits. */
  word(word: i32): u64 {
    return this.words[word];
  }
}
