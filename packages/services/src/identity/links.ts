import { randomBytes } from "node:crypto";
import { sha256 } from "@surgeplan/ledger";

/** The secret of a one-time link. Only its hash is stored. */
export function newToken(): { token: string; tokenHash: string } {
  const token = randomBytes(32).toString("base64url");
  return { token, tokenHash: sha256(token) };
}
