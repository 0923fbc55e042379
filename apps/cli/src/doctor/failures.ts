import { causeOf } from "@surgeplan/services";
import { type Finding, fault } from "./finding.ts";

/** What servers and Node say when a connection fails, and what to do about it. The first that matches is used. */
const REMEDIES: [RegExp, string][] = [
  [
    /self.signed|unable to (verify|get local issuer)/i,
    "Its certificate is from an authority that is not trusted here. Name that authority's file in NODE_EXTRA_CA_CERTS, or for PostgreSQL with sslrootcert= in the address.",
  ],
  [/altnames|certificate has expired/i, "Use the host name that is on its certificate, and see that it is in date."],
  [/no encryption|SSL required|SSL off/i, "It takes only TLS. Add ?sslmode=verify-full to the address."],
  [/startup parameter/i, "A pooler refuses this. Take options= out of the address: Surgeplan sets what it needs."],
  [/too many (clients|connections)|slots are reserved/i, "Raise the limit on connections, or put PgBouncer in front."],
  [/permission denied for database/i, "Run `surgeplan migrate` with this DATABASE_URL, which lets its login in."],
  [
    /(invalid|unauthorized)_client/,
    "Check the client ID and the secret. Secrets expire, and a secret's ID is not its value.",
  ],
  [
    /basic authentication is disabled|5\.7\.139|5\.7\.30/i,
    "It no longer takes passwords. Set SMTP_OAUTH_TOKEN_URL and the settings that go with it.",
  ],
  [
    /authentication|password|invalid login|WRONGPASS|NOAUTH/i,
    "Check the name and password. In an address, write @ as %40, / as %2F and # as %23. `surgeplan migrate` creates the plain database role.",
  ],
  [/database .* does not exist|no such database/i, "Create the database, or correct its name."],
  [/ENOTFOUND|EAI_AGAIN/, "Check the host's name. If the way there is through a proxy, set SURGEPLAN_PROXY_URL."],
  [
    /ECONNREFUSED|ETIMEDOUT|time(d )?out|did not answer/i,
    "Check that it is running, that the host and port are right, and that no firewall is in the way.",
  ],
];

export function remedyFor(cause: string): string | undefined {
  return REMEDIES.find(([said]) => said.test(cause))?.[1];
}

export function cannotUse(what: string, error: unknown): Finding {
  const cause = causeOf(error);
  return fault(`Cannot use ${what}: ${cause}`, remedyFor(cause));
}
