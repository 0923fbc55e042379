import type { Prisma, Transaction } from "@surgeplan/db";
import { z } from "zod";
import { minutesFromNow } from "../access/clock.ts";
import { defineVoucher } from "../keyring/vouchers.ts";
import type { Platform } from "../platform.ts";
import { type AccountChange, inAccountChange } from "./account-change.ts";
import { type Client, describeBrowser } from "./browser.ts";
import { DOOR_QUERY, doorsOf, type Person, type SignedInPerson, type Visitor } from "./memberships.ts";

export interface ListedSignIn {
  id: string;
  browser: string;
  singleSignOn: boolean;
  createdAt: string;
  lastSeenAt: string;
  current: boolean;
}

/** Carries the id of a new sign-in to whatever sets the cookie. */
export const signInTicket = defineVoucher("sign-in ticket", 1, z.uuid());

interface Arrival {
  method: string;
  client: Client;
  onlyIn?: string;
}

function stillOpen(platform: Platform): Prisma.SignInWhereInput {
  return {
    endedAt: null,
    createdAt: { gt: minutesFromNow(platform, -platform.settings.SURGEPLAN_SIGN_IN_MINUTES) },
    lastSeenAt: { gt: minutesFromNow(platform, -platform.settings.SURGEPLAN_IDLE_MINUTES) },
  };
}

/** A health system's provider must not show or end what the person does elsewhere. */
function visibleTo(platform: Platform, person: SignedInPerson): Prisma.SignInWhereInput {
  return { ...stillOpen(platform), personId: person.id, onlyIn: person.onlyIn ?? undefined };
}

export async function storeSignIn(
  { tx, platform, record }: AccountChange,
  personId: string,
  { method, client, onlyIn }: Arrival,
): Promise<string> {
  const now = platform.now();
  const browser = describeBrowser(client);
  const { id } = await tx.signIn.create({ data: { personId, createdAt: now, lastSeenAt: now, browser, onlyIn } });
  record("person.signed-in", { method, browser });
  return id;
}

export function startSignIn(platform: Platform, person: Person, arrival: Arrival): Promise<string> {
  return inAccountChange(platform, { ...person, onlyIn: arrival.onlyIn }, (change) =>
    storeSignIn(change, person.id, arrival),
  );
}

/** Nobody waits for the disk over this: a crash loses at most a moment's record of who was active. */
async function markSeen(tx: Transaction, signInId: string, now: Date): Promise<void> {
  await tx.$executeRaw`SET LOCAL synchronous_commit = off`;
  await tx.signIn.updateMany({ where: { id: signInId }, data: { lastSeenAt: now } });
}

/**
 * The person behind a sign-in that has neither ended nor expired. Their roles and their health systems' rules are read
 * afresh on each request, so a change takes effect at once.
 */
export function findVisitor(platform: Platform, signInId: string): Promise<Visitor | undefined> {
  return platform.db.asHolderOf(signInId, async (tx) => {
    const signIn = await tx.signIn.findFirst({
      where: { id: signInId, ...stillOpen(platform) },
      select: {
        onlyIn: true,
        lastSeenAt: true,
        person: { select: { id: true, name: true, email: true, codeSecret: true, memberships: DOOR_QUERY } },
      },
    });
    if (!signIn) return undefined;
    if (signIn.lastSeenAt < minutesFromNow(platform, -1)) await markSeen(tx, signInId, platform.now());
    const { codeSecret, memberships, ...account } = signIn.person;
    const person = { ...account, signInId, onlyIn: signIn.onlyIn, hasSecondFactor: codeSecret !== null };
    return { person, memberships: doorsOf(person, memberships) };
  });
}

export async function findSignedInPerson(platform: Platform, signInId: string): Promise<SignedInPerson | undefined> {
  return (await findVisitor(platform, signInId))?.person;
}

export async function listSignIns(platform: Platform, person: SignedInPerson): Promise<ListedSignIn[]> {
  const rows = await platform.db.shared((tx) =>
    tx.signIn.findMany({ where: visibleTo(platform, person), orderBy: { createdAt: "desc" } }),
  );
  return rows.map(({ id, browser, onlyIn, createdAt, lastSeenAt }) => ({
    id,
    browser,
    singleSignOn: onlyIn !== null,
    createdAt: createdAt.toISOString(),
    lastSeenAt: lastSeenAt.toISOString(),
    current: id === person.signInId,
  }));
}

export async function endSignIns(
  { tx, platform }: Pick<AccountChange, "tx" | "platform">,
  where: Prisma.SignInWhereInput,
): Promise<number> {
  const open = { ...where, endedAt: null };
  return (await tx.signIn.updateMany({ where: open, data: { endedAt: platform.now() } })).count;
}

export function endSignIn(platform: Platform, person: SignedInPerson, id: string): Promise<void> {
  return inAccountChange(platform, person, async (change) => {
    if (!z.uuid().safeParse(id).success) return;
    if (await endSignIns(change, { ...visibleTo(platform, person), id })) change.record("person.signed-out");
  });
}

export async function signOut(platform: Platform, signInId: string): Promise<void> {
  const person = await findSignedInPerson(platform, signInId);
  if (person) await endSignIn(platform, person, signInId);
}

/** Deletes what can no longer be used. The audit log keeps the record. */
export function forgetExpired(platform: Platform): Promise<void> {
  const now = platform.now();
  return platform.db.shared(async (tx) => {
    await tx.signIn.deleteMany({ where: { NOT: stillOpen(platform) } });
    await tx.throttle.deleteMany({ where: { endsAt: { lte: now } } });
    await tx.passwordReset.deleteMany({ where: { expiresAt: { lte: now } } });
  });
}
