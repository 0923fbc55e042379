import { createHash } from "node:crypto";
import canonicalize from "canonicalize";

/** RFC 8785 JSON: equal values give equal text, so they give equal hashes. */
export function canonicalJson(value: object): string {
  const text = canonicalize(value);
  if (text === undefined) throw new TypeError("This value has no JSON form");
  return text;
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}
