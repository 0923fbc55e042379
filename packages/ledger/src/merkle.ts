import { hash } from "node:crypto";

const HASH_DIGITS = 64;

/** 0x01, and room for two hashes. Reusing it spares a verifier millions of small buffers. */
const node = Buffer.alloc(1 + HASH_DIGITS, 1);

/** RFC 6962: SHA-256(0x00 ‖ data), in hexadecimal. */
export function leafHash(data: string): string {
  return hash("sha256", `\0${data}`);
}

function nodeHash(left: string, right: string): string {
  node.write(left + right, 1, "hex");
  return hash("sha256", node);
}

/** An RFC 6962 tree that keeps only the roots of its complete subtrees: one for each 1 in the binary form of its size. */
export class MerkleTree {
  #size: number;
  readonly #peaks: string[];

  /** An empty tree, or one that carries on from the `size` and `peaks` of another. */
  constructor(size = 0, peaks: Uint8Array = new Uint8Array()) {
    this.#size = size;
    this.#peaks =
      Buffer.from(peaks)
        .toString("hex")
        .match(new RegExp(`.{${HASH_DIGITS}}`, "g")) ?? [];
  }

  get size(): number {
    return this.#size;
  }

  get peaks(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(Buffer.from(this.#peaks.join(""), "hex"));
  }

  /** In base64, as a checkpoint has it. */
  get root(): string {
    const root =
      this.#peaks.length === 0 ? hash("sha256", "") : this.#peaks.reduceRight((right, left) => nodeHash(left, right));
    return Buffer.from(root, "hex").toString("base64");
  }

  /** `leaf` must be a result of `leafHash`. */
  append(leaf: string): void {
    let peak = leaf;
    for (let size = this.#size; size % 2 === 1; size = (size - 1) / 2) {
      const left = this.#peaks.pop();
      if (!left) throw new RangeError("This tree has fewer peaks than its size needs");
      peak = nodeHash(left, peak);
    }
    this.#peaks.push(peak);
    this.#size += 1;
  }
}
