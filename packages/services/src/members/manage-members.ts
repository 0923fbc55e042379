import { Refusal, type Role } from "@surgeplan/domain";
import { z } from "zod";
import { type Change, takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { loadHospitals } from "../data/hospitals.ts";
import type { Person } from "../identity/memberships.ts";
import { endSignIns } from "../identity/sign-ins.ts";
import { listUnsentMail, type UnsentMail } from "../mail/outbox.ts";
import { assertKnownHospitals, hospitalCodesSchema } from "./hospital-choice.ts";
import { rolesSchema } from "./invite.ts";

export interface ListedMember extends Person {
  roles: Role[];
  signsFor: string[];
  hospitals: string[];
  hasSecondFactor: boolean;
  hasSingleSignOn: boolean;
}

export interface Roster {
  members: ListedMember[];
  invitations: {
    id: string;
    email: string;
    roles: Role[];
    hospitals: string[];
    expiresAt: string;
    expired: boolean;
    /** Absent once the mail server has taken it. */
    mail: UnsentMail | undefined;
  }[];
  hospitals: { code: string; name: string }[];
}

const memberInput = z.object({ personId: z.uuid() });

/** A delay's cause is the operator's to mend, and can name their servers. */
function forInviter(mail: UnsentMail | undefined): UnsentMail | undefined {
  return mail?.status === "delayed" ? { ...mail, why: undefined } : mail;
}

export const listMembers = defineRead(
  { permission: "system.manage", input: z.undefined() },
  async (reading): Promise<Roster> => {
    const { tx, platform } = reading;
    const members = await tx.membership.findMany({
      include: { person: true, identities: true },
      orderBy: { person: { name: "asc" } },
    });
    const invitations = await tx.invitation.findMany({ orderBy: { email: "asc" } });
    const unsent = await listUnsentMail(
      reading,
      invitations.map(({ id }) => id),
    );
    return {
      members: members.map(({ person: { id, name, email, codeSecret }, roles, signsFor, hospitals, identities }) => ({
        id,
        name,
        email,
        roles,
        signsFor,
        hospitals,
        hasSecondFactor: codeSecret !== null,
        hasSingleSignOn: identities.length > 0,
      })),
      invitations: invitations.map(({ id, email, roles, hospitals, expiresAt }) => ({
        id,
        email,
        roles,
        hospitals,
        expiresAt: expiresAt.toISOString(),
        expired: expiresAt <= platform.now(),
        mail: forInviter(unsent.find(({ about }) => about === id)),
      })),
      hospitals: (await loadHospitals(reading)).map(({ code, name }) => ({ code, name })),
    };
  },
);

/** Finds the member, and makes sure that the health system can do with them holding only `roles`. */
async function prepareFor(
  change: Change,
  personId: string,
  roles: Role[],
): Promise<{ object: { id: string; name: string }; before: Pick<ListedMember, "roles" | "signsFor" | "hospitals"> }> {
  const { tx, record } = change;
  // Two owners who remove each other at once must not both succeed.
  await takeAdvisoryLock(change, "members");
  const member = found(await tx.membership.findFirst({ where: { personId }, include: { person: true } }), "member");
  if (member.roles.includes("owner") && !roles.includes("owner")) {
    if ((await tx.membership.count({ where: { roles: { has: "owner" } } })) === 1) {
      throw new Refusal("conflict", "This is the last owner. Make someone else an owner first.");
    }
    // Their open invitations would let them back in.
    for (const { id, email } of await tx.invitation.findMany({ where: { inviterId: personId } })) {
      record({ kind: "invitation.cancelled", object: { id, name: email } });
    }
    await tx.invitation.deleteMany({ where: { inviterId: personId } });
  }
  if (!roles.includes("auditor")) await tx.checkpointSubscription.deleteMany({ where: { personId } });
  return {
    object: { id: personId, name: member.person.name },
    before: { roles: member.roles, signsFor: member.signsFor, hospitals: member.hospitals },
  };
}

export const changeMember = defineChange(
  {
    permission: "system.manage",
    input: memberInput.extend({
      roles: rolesSchema,
      signsFor: hospitalCodesSchema.default([]),
      /** Left out, their limit stays as it is. */
      hospitals: hospitalCodesSchema.optional(),
    }),
  },
  async (change, { personId, roles, signsFor, ...limit }): Promise<void> => {
    const event = await prepareFor(change, personId, roles);
    const hospitals = limit.hospitals ?? event.before.hospitals;
    await assertKnownHospitals(change, [...signsFor, ...hospitals]);
    const after = { roles, signsFor: roles.includes("administrator") ? signsFor : [], hospitals };
    await change.tx.membership.updateMany({ where: { personId }, data: after });
    change.record({ kind: "member.changed", ...event, after });
  },
);

export const removeMember = defineChange(
  { permission: "system.manage", input: memberInput },
  async (change, { personId }): Promise<void> => {
    const event = await prepareFor(change, personId, []);
    await change.tx.membership.deleteMany({ where: { personId } });
    await endSignIns(change, { personId, onlyIn: change.healthSystemId });
    change.record({ kind: "member.removed", ...event });
  },
);
