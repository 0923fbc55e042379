import type { Role } from "@surgeplan/domain";
import { OPERATOR } from "../access/actor.ts";
import { inChange } from "../access/transaction.ts";
import type { Person } from "../identity/memberships.ts";
import { hashPassword } from "../identity/passwords.ts";
import type { Platform } from "../platform.ts";

interface NewAccount {
  email: string;
  name: string;
  password: string;
  roles: Role[];
  hospitals?: string[];
}

/** Makes a member with a known password. Only for the demo and for tests: real people choose their own. */
export async function addAccount(
  platform: Platform,
  healthSystemId: string,
  { email, name, password, roles, hospitals }: NewAccount,
): Promise<Person> {
  const passwordHash = await hashPassword(password);
  return inChange(platform, healthSystemId, OPERATOR, async ({ tx, record }) => {
    const { id } = await tx.person.create({ data: { email, name, passwordHash } });
    await tx.membership.create({ data: { healthSystemId, personId: id, roles, hospitals } });
    record({ kind: "member.added", object: { id, name }, after: { email, roles, hospitals } });
    return { id, name, email };
  });
}
