// C2SP signed notes with Ed25519. Keys are text, in the forms that other note tools read.
import { createPrivateKey, createPublicKey, hash, type KeyObject, sign, verify } from "node:crypto";

const ED25519 = Uint8Array.of(1);
const ID_BYTES = 4;
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");
const SPKI_PREFIX = Buffer.from("302a300506032b6570032100", "hex");
const KEY = /^(?:PRIVATE\+KEY\+)?([^\s+]+)\+([0-9a-f]{8})\+(A[A-Za-z0-9+/]{43})$/;

export interface KeyPair {
  /** `PRIVATE+KEY+name+id+seed` */
  signerKey: string;
  /** `name+id+public key` */
  verifierKey: string;
}

function readKey(text: string): { name: string; id: Buffer; bytes: Buffer } {
  const [, name, id, encoded] = KEY.exec(text) ?? [];
  if (!name || !id || !encoded) throw new TypeError("This is not an Ed25519 note key");
  return { name, id: Buffer.from(id, "hex"), bytes: Buffer.from(encoded, "base64").subarray(ED25519.length) };
}

function privateKey(seed: Uint8Array): KeyObject {
  return createPrivateKey({ key: Buffer.concat([PKCS8_PREFIX, seed]), format: "der", type: "pkcs8" });
}

export function isVerifierKey(text: string): boolean {
  return KEY.test(text) && !text.startsWith("PRIVATE+");
}

/** `seed` is 32 secret random bytes. */
export function keyPairFrom(name: string, seed: Uint8Array): KeyPair {
  const spki = createPublicKey(privateKey(seed)).export({ format: "der", type: "spki" });
  const publicKey = Buffer.concat([ED25519, spki.subarray(SPKI_PREFIX.length)]);
  const id = hash("sha256", Buffer.concat([Buffer.from(`${name}\n`), publicKey])).slice(0, 2 * ID_BYTES);
  return {
    signerKey: `PRIVATE+KEY+${name}+${id}+${Buffer.concat([ED25519, seed]).toString("base64")}`,
    verifierKey: `${name}+${id}+${publicKey.toString("base64")}`,
  };
}

/** What people compare. The id inside a key is too short to trust. */
export function fingerprint(verifierKey: string): string {
  return `SHA256:${hash("sha256", readKey(verifierKey).bytes)}`;
}

/** `text` ends with a line break. */
export function signNote(text: string, signerKey: string): string {
  const { name, id, bytes } = readKey(signerKey);
  const signature = sign(null, Buffer.from(text), privateKey(bytes));
  return `${text}\n— ${name} ${Buffer.concat([id, signature]).toString("base64")}\n`;
}

export function noteText(note: string): string {
  return note.slice(0, note.lastIndexOf("\n\n") + 1);
}

export function isSignedBy(note: string, verifierKey: string): boolean {
  const { name, id, bytes } = readKey(verifierKey);
  const text = noteText(note);
  return note
    .slice(text.length + 1)
    .split("\n")
    .some((line) => {
      const [dash, signer, encoded = ""] = line.split(" ");
      const signature = Buffer.from(encoded, "base64");
      if (dash !== "—" || signer !== name || signature.toString("base64") !== encoded) return false;
      if (!id.equals(signature.subarray(0, ID_BYTES))) return false;
      const key = createPublicKey({ key: Buffer.concat([SPKI_PREFIX, bytes]), format: "der", type: "spki" });
      return verify(null, Buffer.from(text), key, signature.subarray(ID_BYTES));
    });
}
