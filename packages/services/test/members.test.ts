import { expect, test } from "vitest";
import { actAs, findSignedInPerson, listDoors } from "../src/identity/index.ts";
import {
  acceptAsSignedIn,
  acceptWithNewPassword,
  cancelInvitation,
  changeMember,
  findInvitation,
  inviteMember,
  listMembers,
  removeMember,
} from "../src/members/index.ts";
import { addMember, install, later, newHealthSystem, signedIn } from "./installation.ts";

const { platform, asOwner } = await install({ worker: false });
const ACCOUNT = { name: "<b>x</b> of Łódź", password: "gravel teapot moonlit otter" };

async function invite(owner, email, roles = ["viewer"]) {
  const [slug, token] = (await inviteMember(owner, { email, roles })).link.split("/").slice(-2);
  return { slug, token };
}

test("an invitation works once, for a week, in its own health system, and is stored only as a hash", async () => {
  const [{ owner, healthSystem }, other] = [await newHealthSystem(platform), await newHealthSystem(platform)];
  const replaced = await invite(owner, "new@example.test");
  const link = await invite(owner, "New@Example.test", ["auditor", "planner"]);
  expect(JSON.stringify(await asOwner("SELECT i.*, e.* FROM invitation i, audit_event e"))).not.toContain(link.token);
  expect(await findInvitation(platform, replaced)).toBeUndefined();
  expect(await findInvitation(platform, { ...link, slug: other.healthSystem.slug })).toBeUndefined();
  expect(await findInvitation(later(platform, 7 * 24 * 60 + 1), link)).toBeUndefined();

  await expect(acceptWithNewPassword(platform, link, { ...ACCOUNT, password: "short" })).rejects.toThrow("at least 15");
  const results = await Promise.allSettled([1, 2].map(() => acceptWithNewPassword(platform, link, ACCOUNT)));
  const [signInId, ...more] = results.flatMap(({ value }) => value ?? []);
  expect(more).toEqual([]);
  const actor = await actAs(platform, await findSignedInPerson(platform, signInId), healthSystem.slug);
  expect(actor).toMatchObject({ roles: ["planner", "auditor"], agent: { name: ACCOUNT.name } });
  expect(await findInvitation(platform, link)).toBeUndefined();
});

test("holding an invitation does not set the password of an account that exists; its holder joins a second system", async () => {
  const [{ owner }, { viewer }] = [await newHealthSystem(platform), await newHealthSystem(platform)];
  const link = await invite(owner, viewer.person.email);
  await expect(acceptWithNewPassword(platform, link, ACCOUNT)).rejects.toThrow("has an account");
  await expect(acceptAsSignedIn(platform, link, await signedIn(platform, owner.person))).rejects.toThrow(
    "Sign in with the password of",
  );
  const person = await signedIn(platform, viewer.person);
  await acceptAsSignedIn(platform, link, person);
  expect(await listDoors(platform, person)).toHaveLength(2);
});

test("a lost role, a removal and a cancelled invitation take effect on the next request", async () => {
  const { owner, planner, healthSystem } = await newHealthSystem(platform);
  const person = await signedIn(platform, planner.person);
  await changeMember(owner, { personId: person.id, roles: ["viewer"] });
  expect(await actAs(platform, person, healthSystem.slug)).toMatchObject({ roles: ["viewer"] });
  await removeMember(owner, { personId: person.id });
  await expect(actAs(platform, person, healthSystem.slug)).rejects.toMatchObject({ code: "not-found" });

  const link = await invite(owner, person.email);
  await cancelInvitation(owner, (await listMembers(owner)).invitations[0]);
  await expect(acceptAsSignedIn(platform, link, person)).rejects.toThrow("cancelled");
});

test("the last owner stays, even when two remove each other at once, and a removed owner's invitations go too", async () => {
  const { owner, healthSystem } = await newHealthSystem(platform);
  await expect(removeMember(owner, { personId: owner.agent.id })).rejects.toThrow("last owner");
  await expect(changeMember(owner, { personId: owner.agent.id, roles: ["viewer"] })).rejects.toThrow("last owner");
  const second = await addMember(platform, healthSystem, ["owner"]);
  await invite(owner, "first@example.test", ["owner"]);
  await invite(second, "second@example.test", ["owner"]);
  await Promise.allSettled([
    removeMember(owner, { personId: second.agent.id }),
    removeMember(second, { personId: owner.agent.id }),
  ]);
  const { members, invitations } = await listMembers(owner);
  expect(members.filter(({ roles }) => roles.includes("owner"))).toHaveLength(1);
  expect(invitations).toHaveLength(1);
});
