// Backups are encrypted in the age format (age-encryption.org/v1), so that the `age` program can open them too.
import { open, readFile } from "node:fs/promises";
import { Readable } from "node:stream";
import { BadInput } from "@surgeplan/domain";
import { Decrypter, Encrypter } from "age-encryption";

const OPENING = "age-encryption.org/v1\n";

export type Transform = (bytes: Readable) => AsyncGenerator<Uint8Array>;

export async function isEncrypted(path: string): Promise<boolean> {
  await using file = await open(path);
  const { buffer } = await file.read({ buffer: Buffer.alloc(OPENING.length) });
  return buffer.toString() === OPENING;
}

/** Node's types and the web's describe the same stream differently. */
function toWeb(bytes: Readable): ReadableStream<Uint8Array> {
  return Readable.toWeb(bytes) as ReadableStream<Uint8Array>;
}

/** Any one of the recipients can open what it makes. */
export function encryptingTo(recipients: string[]): Transform {
  const encrypter = new Encrypter();
  for (const recipient of recipients) {
    try {
      encrypter.addRecipient(recipient);
    } catch {
      // It is not quoted, because a likely slip is to give the secret key.
      throw new BadInput(
        "--encrypt-to: this is not an age public key. One begins with age1, and `age-keygen` makes it.",
      );
    }
  }
  return async function* (bytes) {
    yield* await encrypter.encrypt(toWeb(bytes));
  };
}

/** `identityFile` is as `age-keygen` writes it: a secret key on each line that is not a comment. */
export async function decryptingWith(identityFile: string, backup: string): Promise<Transform> {
  const text = await readFile(identityFile, "utf8").catch(({ code }: NodeJS.ErrnoException) => {
    throw new BadInput(`${identityFile}: this file cannot be read (${code})`);
  });
  const keys = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
  const decrypter = new Decrypter();
  try {
    for (const key of keys) decrypter.addIdentity(key);
  } catch {
    throw new BadInput(`${identityFile}: this is not an age identity file, as \`age-keygen\` writes`);
  }
  return async function* (bytes) {
    const plain = await decrypter.decrypt(toWeb(bytes)).catch(() => {
      throw new BadInput(`${backup}: no key in ${identityFile} opens this backup, or its beginning is damaged`);
    });
    try {
      yield* plain;
    } catch (error) {
      if (error instanceof Error && error.name === "AbortError") throw error;
      throw new BadInput(`${backup}: this backup is damaged or cut short`);
    }
  };
}
