import type { Role } from "@surgeplan/domain";
import type { Actor, HealthSystem } from "../access/actor.ts";
import { found } from "../access/use-case.ts";
import type { Platform } from "../platform.ts";

export interface Person {
  id: string;
  name: string;
  email: string;
}

export interface Membership {
  healthSystem: HealthSystem;
  roles: Role[];
}

export function listMemberships({ db }: Platform, personId: string): Promise<Membership[]> {
  return db.asPerson(personId, (tx) =>
    tx.membership.findMany({
      where: { personId },
      select: { roles: true, healthSystem: { omit: { createdAt: true } } },
      orderBy: { healthSystem: { name: "asc" } },
    }),
  );
}

export function actorFor(platform: Platform, person: Person, membership: Membership): Actor {
  return { platform, agent: { type: "person", id: person.id, name: person.name }, ...membership };
}

/** Roles are read afresh on each request, so losing one takes effect at once. */
export async function actAs(platform: Platform, person: Person, slug: string): Promise<Actor> {
  const memberships = await listMemberships(platform, person.id);
  const membership = found(
    memberships.find(({ healthSystem }) => healthSystem.slug === slug),
    "health system",
  );
  return actorFor(platform, person, membership);
}
