// What a trip to the provider can be for. An identity is its issuer and subject: the provider's email is never read.
import { randomUUID } from "node:crypto";
import { nameSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { HealthSystem } from "../access/actor.ts";
import { type Change, inChange, inTransaction } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";
import type { Client } from "../identity/browser.ts";
import { agentOf, listDoors, type Person, type SignedInPerson } from "../identity/memberships.ts";
import { findSignedInPerson, startSignIn } from "../identity/sign-ins.ts";
import { joinWithNewAccount, requireInvitation } from "../members/accept-invitation.ts";
import type { Platform } from "../platform.ts";

export const errandSchema = z.discriminatedUnion("to", [
  z.object({ to: z.literal("sign-in") }),
  z.object({ to: z.literal("join"), token: z.string() }),
  z.object({ to: z.enum(["link", "confirm"]), signInId: z.string() }),
]);
export type Errand = z.output<typeof errandSchema>;

interface Arrival {
  platform: Platform;
  healthSystem: HealthSystem;
  identity: { issuer: string; subject: string };
  name: unknown;
  client: Client;
}

async function linkedPerson({ platform, healthSystem, identity }: Arrival): Promise<Person | undefined> {
  const linked = await inTransaction(platform, healthSystem.id, ({ tx }) =>
    tx.providerIdentity.findFirst({ where: identity, select: { membership: { select: { person: true } } } }),
  );
  return linked?.membership.person;
}

async function signedInPerson({ platform }: Arrival, signInId: string): Promise<SignedInPerson> {
  const person = await findSignedInPerson(platform, signInId);
  if (!person) throw new Refusal("signed-out", "You are signed out. Sign in again.");
  return person;
}

async function storeLink({ tx, healthSystemId, record }: Change, { identity }: Arrival, person: Person): Promise<void> {
  await tx.providerIdentity.deleteMany({ where: { personId: person.id } });
  const { count } = await tx.providerIdentity.createMany({
    data: { healthSystemId, personId: person.id, ...identity },
    skipDuplicates: true,
  });
  if (count === 0) throw new Refusal("conflict", "That account at the provider is linked to another member.");
  record({ kind: "person.linked", object: { id: person.id, name: person.email }, after: identity });
}

/** A link that was made under `earlier` moves to the subject that lasts. */
export async function renameSubject(arrival: Arrival, earlier: string): Promise<void> {
  const { platform, healthSystem, identity } = arrival;
  if (earlier === identity.subject) return;
  const person = await linkedPerson({ ...arrival, identity: { ...identity, subject: earlier } });
  if (!person) return;
  await inChange(platform, healthSystem.id, agentOf(person), (change) => storeLink(change, arrival, person));
}

async function signIn(arrival: Arrival): Promise<string> {
  const { platform, healthSystem, client } = arrival;
  const person = await linkedPerson(arrival);
  if (!person) {
    throw new Refusal(
      "forbidden",
      "That account at the provider is not linked to a member. Open your invitation, or sign in with your password and link it on your account page.",
    );
  }
  return startSignIn(platform, person, { method: "single sign-on", client, onlyIn: healthSystem.id });
}

async function join(arrival: Arrival, token: string): Promise<string> {
  const { platform, healthSystem } = arrival;
  const invitation = await requireInvitation(platform, { slug: healthSystem.slug, token });
  const { email } = invitation;
  const person = { id: randomUUID(), email, name: nameSchema.catch(email).parse(arrival.name) };
  await inChange(platform, healthSystem.id, agentOf(person), async (change) => {
    await joinWithNewAccount(change, invitation, person);
    await storeLink(change, arrival, person);
  });
  return signIn(arrival);
}

async function link(arrival: Arrival, signInId: string): Promise<undefined> {
  const person = await signedInPerson(arrival, signInId);
  await inChange(arrival.platform, arrival.healthSystem.id, agentOf(person), async (change) => {
    found(await change.tx.membership.findFirst({ where: { personId: person.id } }), "health system");
    await storeLink(change, arrival, person);
  });
}

async function confirm(arrival: Arrival, signInId: string): Promise<undefined> {
  const { db, now } = arrival.platform;
  const person = await signedInPerson(arrival, signInId);
  if (person.onlyIn !== arrival.healthSystem.id || (await linkedPerson(arrival))?.id !== person.id) {
    throw new Refusal("forbidden", "You signed in at the provider as someone else.");
  }
  await db.shared((tx) => tx.signIn.update({ where: { id: signInId }, data: { confirmedAt: now() } }));
}

/** Returns the id of a new sign-in, if the errand made one. */
export function runErrand(arrival: Arrival, errand: Errand): Promise<string | undefined> {
  if (errand.to === "sign-in") return signIn(arrival);
  if (errand.to === "join") return join(arrival, errand.token);
  return errand.to === "link" ? link(arrival, errand.signInId) : confirm(arrival, errand.signInId);
}

/** The person's health systems that have a provider. */
export async function listProviderLinks(
  platform: Platform,
  person: SignedInPerson,
): Promise<{ healthSystem: HealthSystem; linked: boolean }[]> {
  const links = [];
  for (const { healthSystem } of await listDoors(platform, person)) {
    const [providers, identities] = await inTransaction(platform, healthSystem.id, async ({ tx }) => [
      await tx.provider.count(),
      await tx.providerIdentity.count({ where: { personId: person.id } }),
    ]);
    if (providers) links.push({ healthSystem, linked: identities === 1 });
  }
  return links;
}
