import { hash } from "node:crypto";

const HASH_BYTES = 32;
const NODE_PREFIX = Uint8Array.of(1);

/** RFC 6962: SHA-256(0x00 ‖ data), in hexadecimal. */
export function leafHash(data: string): string {
  return hash("sha256", `\0${data}`);
}

function nodeHash(left: Uint8Array, right: Uint8Array): Buffer {
  return hash("sha256", Buffer.concat([NODE_PREFIX, left, right]), "buffer");
}

/** An RFC 6962 tree that keeps only the roots of its complete subtrees: one for each 1 in the binary form of its size. */
export class MerkleTree {
  #size: number;
  readonly #peaks: Buffer[] = [];

  /** An empty tree, or one that carries on from the `size` and `peaks` of another. */
  constructor(size = 0, peaks: Uint8Array = new Uint8Array()) {
    this.#size = size;
    for (let at = 0; at < peaks.length; at += HASH_BYTES)
      this.#peaks.push(Buffer.from(peaks.slice(at, at + HASH_BYTES)));
  }

  get size(): number {
    return this.#size;
  }

  get peaks(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(Buffer.concat(this.#peaks));
  }

  /** In base64, as a checkpoint has it. */
  get root(): string {
    const root =
      this.#peaks.length === 0
        ? hash("sha256", "", "buffer")
        : this.#peaks.reduceRight((right, left) => nodeHash(left, right));
    return root.toString("base64");
  }

  append(leaf: string): void {
    let peak: Buffer = Buffer.from(leaf, "hex");
    for (let size = this.#size; size % 2 === 1; size = (size - 1) / 2) {
      const left = this.#peaks.pop();
      if (!left) throw new RangeError("This tree has fewer peaks than its size needs");
      peak = nodeHash(left, peak);
    }
    this.#peaks.push(peak);
    this.#size += 1;
  }
}
