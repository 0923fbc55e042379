// Where the large providers part from the plain protocol.
import type { IDToken } from "openid-client";

/** Google takes its secret only in the form's body, and has no way to make someone sign in afresh. */
export function isGoogle(clientId: string): boolean {
  return clientId.endsWith(".apps.googleusercontent.com");
}

/** Entra ID gives a person another `sub` for each client ID. Their tenant and object id outlast a new registration. */
export function lastingSubject({ sub, tid, oid }: IDToken): string {
  return typeof tid === "string" && typeof oid === "string" ? `${tid}/${oid}` : sub;
}

/** Entra ID's `common` and `organizations` stand for every directory, and give a pattern in place of an issuer. */
export function isEveryDirectory(issuer: unknown): boolean {
  return typeof issuer === "string" && issuer.includes("{tenantid}");
}
