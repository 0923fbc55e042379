import { type AuditKind, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { inChange } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import { listMemberships, type Person } from "./memberships.ts";
import { passwordMatches } from "./passwords.ts";

const MINUTE_MS = 60_000;

const credentialsSchema = z.object({ email: typedText(320).toLowerCase(), password: z.string().max(1024) });

async function recordEverywhere(platform: Platform, person: Person, kind: AuditKind): Promise<void> {
  for (const { healthSystem } of await listMemberships(platform, person.id)) {
    await inChange(
      platform,
      healthSystem.id,
      { type: "person", id: person.id, name: person.name },
      async ({ record }) => record({ kind, object: { id: person.id, name: person.email } }),
    );
  }
}

/** Returns the id of a new sign-in, or nothing if the credentials are wrong. */
export async function signInWithPassword(platform: Platform, credentials: unknown): Promise<string | undefined> {
  const { data } = credentialsSchema.safeParse(credentials);
  if (!data) return undefined;
  const person = await platform.db.shared((tx) => tx.person.findUnique({ where: { email: data.email } }));
  if (!(await passwordMatches(person?.passwordHash, data.password)) || !person) return undefined;
  await recordEverywhere(platform, person, "person.signed-in");
  const now = platform.now();
  const signIn = await platform.db.shared((tx) =>
    tx.signIn.create({ data: { personId: person.id, createdAt: now, lastSeenAt: now } }),
  );
  return signIn.id;
}

/** The person behind a sign-in that has neither ended nor expired. */
export function findSignedInPerson({ db, now, settings }: Platform, signInId: string): Promise<Person | undefined> {
  const minutesAgo = (minutes: number): Date => new Date(now().getTime() - minutes * MINUTE_MS);
  return db.shared(async (tx) => {
    const signIn = await tx.signIn.findFirst({
      where: {
        id: signInId,
        endedAt: null,
        createdAt: { gt: minutesAgo(settings.SURGEPLAN_SIGN_IN_MINUTES) },
        lastSeenAt: { gt: minutesAgo(settings.SURGEPLAN_IDLE_MINUTES) },
      },
      select: { lastSeenAt: true, person: { select: { id: true, name: true, email: true } } },
    });
    if (signIn && signIn.lastSeenAt < minutesAgo(1)) {
      await tx.signIn.update({ where: { id: signInId }, data: { lastSeenAt: now() } });
    }
    return signIn?.person;
  });
}

export async function signOut(platform: Platform, signInId: string): Promise<void> {
  const person = await findSignedInPerson(platform, signInId);
  if (!person) return;
  await platform.db.shared((tx) => tx.signIn.update({ where: { id: signInId }, data: { endedAt: platform.now() } }));
  await recordEverywhere(platform, person, "person.signed-out");
}
