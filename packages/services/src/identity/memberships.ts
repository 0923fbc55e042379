import type { Prisma } from "@surgeplan/db";
import { Refusal, type Role } from "@surgeplan/domain";
import type { Actor, Agent, HealthSystem } from "../access/actor.ts";
import { found, recordRefusal } from "../access/use-case.ts";
import { HEALTH_SYSTEM_FIELDS } from "../health-systems/directory.ts";
import type { Platform } from "../platform.ts";

export interface Person {
  id: string;
  name: string;
  email: string;
}

export interface SignedInPerson extends Person {
  signInId: string;
  /** Under single sign-on, the id of the one health system that this sign-in opens. */
  onlyIn: string | null;
  hasSecondFactor: boolean;
}

export interface Membership {
  healthSystem: HealthSystem;
  roles: Role[];
  /** Codes of the only hospitals that they may report for, if they are so limited. */
  hospitals?: string[];
}

export interface Door extends Membership {
  /** What the health system's sign-in rules ask for, and this sign-in lacks. */
  needs?: "second-factor" | "single-sign-on";
}

/** Who is asking, and where they may go. */
export interface Visitor {
  person: SignedInPerson;
  memberships: Door[];
}

const NEEDS = {
  "second-factor": "This health system requires a second factor. Set one up on your account page.",
  "single-sign-on": "This health system requires single sign-on. Sign in again that way.",
};

export function agentOf({ id, name }: Pick<Person, "id" | "name">): Agent {
  return { type: "person", id, name };
}

export function listMemberships({ db }: Platform, personId: string): Promise<Membership[]> {
  return db.asPerson(personId, (tx) =>
    tx.membership.findMany({
      where: { personId },
      select: { roles: true, hospitals: true, healthSystem: { select: HEALTH_SYSTEM_FIELDS } },
      orderBy: { healthSystem: { name: "asc" } },
    }),
  );
}

/** The query of a person's memberships that `doorsOf` needs. */
export const DOOR_QUERY = {
  select: {
    roles: true,
    hospitals: true,
    healthSystem: { select: { ...HEALTH_SYSTEM_FIELDS, requireSecondFactor: true, requireSingleSignOn: true } },
  },
  orderBy: { healthSystem: { name: "asc" } },
} satisfies Prisma.MembershipFindManyArgs;

export function doorsOf(person: SignedInPerson, memberships: Prisma.MembershipGetPayload<typeof DOOR_QUERY>[]): Door[] {
  return memberships.flatMap(
    ({ roles, hospitals, healthSystem: { requireSecondFactor, requireSingleSignOn, ...healthSystem } }): Door | [] => {
      const door = { healthSystem, roles, hospitals };
      if (person.onlyIn) return person.onlyIn === healthSystem.id ? door : [];
      // Owners keep their passwords, so that someone can mend a broken provider.
      if (requireSingleSignOn && !roles.includes("owner")) return { ...door, needs: "single-sign-on" };
      return requireSecondFactor && !person.hasSecondFactor ? { ...door, needs: "second-factor" } : door;
    },
  );
}

/** The health systems that this sign-in leads to. */
export async function listDoors({ db }: Platform, person: SignedInPerson): Promise<Door[]> {
  const where = { personId: person.id };
  return doorsOf(person, await db.asPerson(person.id, (tx) => tx.membership.findMany({ ...DOOR_QUERY, where })));
}

export function actorFor(platform: Platform, person: Person, { healthSystem, roles, hospitals }: Membership): Actor {
  return { platform, agent: agentOf(person), healthSystem, roles, hospitals };
}

export function enter(platform: Platform, person: SignedInPerson, door: Door): Actor {
  if (door.needs) throw new Refusal("forbidden", NEEDS[door.needs]);
  return { ...actorFor(platform, person, door), providerSignInId: person.onlyIn ? person.signInId : undefined };
}

export async function admit(platform: Platform, { person, memberships }: Visitor, slug: string): Promise<Actor> {
  const door = memberships.find(({ healthSystem }) => healthSystem.slug === slug);
  if (door?.needs) await recordRefusal(actorFor(platform, person, door), "entry", NEEDS[door.needs]);
  return enter(platform, person, found(door, "health system"));
}

export async function actAs(platform: Platform, person: SignedInPerson, slug: string): Promise<Actor> {
  return admit(platform, { person, memberships: await listDoors(platform, person) }, slug);
}
