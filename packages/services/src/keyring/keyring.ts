import { createCipheriv, createDecipheriv, randomBytes, randomUUID } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { handOver, type KeyChain, keyChainSchema, keyPairFrom } from "@surgeplan/ledger";
import { z } from "zod";

const KEY_NAME = "surgeplan";
const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const keysSchema = z.object({ sealingKey: z.base64(), signerKey: z.string(), chain: keyChainSchema });
type Keys = z.output<typeof keysSchema>;

export interface SigningKeys {
  signerKey: string;
  verifierKey: string;
  chain: KeyChain;
}

/** The installation's keys. They live in a file, so that holding the database is not enough to sign or to read secrets. */
export class Keyring {
  readonly path: string;
  #sealingKey: Buffer | undefined;

  constructor(path: string) {
    this.path = path;
  }

  /** Read afresh each time, so that running processes follow a rotation. */
  signingKeys(): SigningKeys {
    const { signerKey, chain } = this.#read();
    return { signerKey, chain, verifierKey: chain.reduce((_, newer) => newer).key };
  }

  /** The old key vouches for the new one, and its private half is then forgotten. */
  rotate(): void {
    const keys = this.#read();
    const { signerKey, verifierKey } = keyPairFrom(KEY_NAME, randomBytes(32));
    this.#write({ ...keys, signerKey, chain: handOver(keys.chain, keys.signerKey, verifierKey) }, renameSync);
  }

  /** Encrypts `text`. It opens only for the same `purpose`, so a sealed value cannot be moved to another use. */
  seal(purpose: string, text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#sealing(), nonce).setAAD(Buffer.from(purpose));
    return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString("base64url");
  }

  open(purpose: string, sealed: string): string | undefined {
    const key = this.#sealing();
    const bytes = Buffer.from(sealed, "base64url");
    try {
      const cipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
      cipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]).toString();
    } catch {
      return undefined;
    }
  }

  #sealing(): Buffer {
    this.#sealingKey ??= Buffer.from(this.#read().sealingKey, "base64");
    return this.#sealingKey;
  }

  #read(): Keys {
    if (!existsSync(this.path)) this.#create();
    const text = readFileSync(this.path, "utf8");
    try {
      return keysSchema.parse(JSON.parse(text));
    } catch {
      // The parser's own message would quote the keys.
      throw new Error(`The key file ${this.path} is damaged. Restore it from a backup.`);
    }
  }

  #create(): void {
    const { signerKey, verifierKey } = keyPairFrom(KEY_NAME, randomBytes(32));
    const keys = { sealingKey: randomBytes(32).toString("base64"), signerKey, chain: [{ key: verifierKey }] };
    try {
      // A link never replaces a file, so of two first starts one wins and the other reads its keys.
      this.#write(keys, linkSync);
    } catch (error) {
      if (!existsSync(this.path)) throw error;
    }
  }

  #write(keys: Keys, putInPlace: (from: string, to: string) => void): void {
    const partial = `${this.path}.${randomUUID()}`;
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    writeFileSync(partial, JSON.stringify(keys, null, 2), { mode: 0o600, flush: true });
    try {
      putInPlace(partial, this.path);
    } finally {
      rmSync(partial, { force: true });
    }
  }
}
