import { createHash } from "node:crypto";
import canonicalize from "canonicalize";

/** RFC 8785 JSON: equal values give equal text, so they give equal hashes. */
export function canonicalJson(value: object): string {
  const text = canonicalize(value);
  if (text === undefined) throw new TypeError("This value has no JSON form");
  return text;
}

function hasSortedKeys(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (Array.isArray(value)) return value.every(hasSortedKeys);
  let last = "";
  for (const key of Object.keys(value)) {
    if (key < last || !hasSortedKeys(Reflect.get(value, key))) return false;
    last = key;
  }
  return true;
}

/** Whether `text`, which parses as `value`, is canonical. The quick test misses only keys that look like integers. */
export function isCanonical(text: string, value: object): boolean {
  return (JSON.stringify(value) === text && hasSortedKeys(value)) || canonicalJson(value) === text;
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}
