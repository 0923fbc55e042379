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

/** The health systems that this sign-in leads to. */
export async function listDoors({ db }: Platform, person: SignedInPerson): Promise<Door[]> {
  const rows = await db.asPerson(person.id, (tx) =>
    tx.membership.findMany({
      where: { personId: person.id, healthSystemId: person.onlyIn ?? undefined },
      select: {
        roles: true,
        hospitals: true,
        healthSystem: { select: { ...HEALTH_SYSTEM_FIELDS, requireSecondFactor: true, requireSingleSignOn: true } },
      },
      orderBy: { healthSystem: { name: "asc" } },
    }),
  );
  return rows.map(
    ({ roles, hospitals, healthSystem: { requireSecondFactor, requireSingleSignOn, ...healthSystem } }): Door => {
      const door = { healthSystem, roles, hospitals };
      if (person.onlyIn) return door;
      // Owners keep their passwords, so that someone can mend a broken provider.
      if (requireSingleSignOn && !roles.includes("owner")) return { ...door, needs: "single-sign-on" };
      return requireSecondFactor && !person.hasSecondFactor ? { ...door, needs: "second-factor" } : door;
    },
  );
}

export function actorFor(platform: Platform, person: Person, { healthSystem, roles, hospitals }: Membership): Actor {
  return { platform, agent: agentOf(person), healthSystem, roles, hospitals };
}

export function enter(platform: Platform, person: SignedInPerson, door: Door): Actor {
  if (door.needs) throw new Refusal("forbidden", NEEDS[door.needs]);
  return { ...actorFor(platform, person, door), providerSignInId: person.onlyIn ? person.signInId : undefined };
}

/** Roles and rules are read afresh on each request, so a change takes effect at once. */
export async function actAs(platform: Platform, person: SignedInPerson, slug: string): Promise<Actor> {
  const door = (await listDoors(platform, person)).find(({ healthSystem }) => healthSystem.slug === slug);
  if (door?.needs) await recordRefusal(actorFor(platform, person, door), "entry", NEEDS[door.needs]);
  return enter(platform, person, found(door, "health system"));
}
