import { once } from "node:events";
import { createServer } from "node:http";
import { pino } from "pino";
import { expect, test } from "vitest";
import { listEvents } from "../src/audit/index.ts";
import { getRules, setApprovalRule, setSignInRules } from "../src/health-systems/index.ts";
import { actAs, changePassword, findSignedInPerson, listSignIns } from "../src/identity/index.ts";
import { acceptAsSignedIn, inviteMember, removeMember } from "../src/members/index.ts";
import { decidePlan, getProposal, submitPlan } from "../src/proposals/index.ts";
import { assertAllowed, isPublicAddress } from "../src/single-sign-on/guarded-fetch.ts";
import { leaveForProvider, removeProvider, returnFromProvider, setProvider } from "../src/single-sign-on/index.ts";
import { install, later, newGroupWithData, newHealthSystem, PASSWORD, signedIn, solvedPlan } from "./installation.ts";
import { signInAtProvider, startProvider } from "./provider.ts";

const { platform, asOwner } = await install({ realTime: true });
const logged = [];
platform.log = pino({ level: "debug" }, { write: (line) => logged.push(line) });

async function systemWithProvider(options = {}) {
  const system = await newHealthSystem(platform);
  const { slug } = system.healthSystem;
  const { settings } = await startProvider([(await getRules(system.owner)).redirectUri], options);
  platform.settings.SURGEPLAN_TRUSTED_PROVIDERS.push(settings.issuer);
  await setProvider(system.owner, settings);

  async function visit(purpose, login) {
    const { address, voucher } = await leaveForProvider(platform, { slug, purpose, next: "/" });
    return { slug, voucher, query: await signInAtProvider(address, login) };
  }
  async function trip(purpose, login) {
    const { signInId } = await returnFromProvider(platform, await visit(purpose, login));
    return signInId && findSignedInPerson(platform, signInId);
  }
  const link = async ({ person }, login) =>
    trip({ to: "link", person: await signedIn(platform, person), password: PASSWORD }, login);
  const invite = async (email) =>
    (await inviteMember(system.owner, { email, roles: ["viewer"] })).link.split("/").at(-1);
  return { ...system, slug, settings, visit, trip, link, invite };
}

const SIGN_IN = { to: "sign-in" };
const ours = await systemWithProvider();
const theirs = await systemWithProvider({ ignoresFreshness: true });

test("someone joins through the provider, comes back by it, and cannot once removed", async () => {
  const joined = await ours.trip({ to: "join", token: await ours.invite("new@example.test") }, "Night manager");
  expect(joined).toMatchObject({ name: "Night manager", email: "new@example.test" });
  expect(await actAs(platform, await ours.trip(SIGN_IN, "Night manager"), ours.slug)).toMatchObject({
    agent: { id: joined.id },
  });
  await expect(theirs.trip(SIGN_IN, "Night manager")).rejects.toThrow("not linked");
  await removeMember(ours.owner, { personId: joined.id });
  expect(await findSignedInPerson(platform, joined.signInId)).toBeUndefined();
  await expect(ours.trip(SIGN_IN, "Night manager")).rejects.toThrow("not linked");
});

test("a matching, verified email takes over no account, even with an invitation", async () => {
  const { email } = ours.auditor.person;
  await expect(ours.trip(SIGN_IN, email)).rejects.toThrow("not linked");
  await expect(theirs.trip({ to: "join", token: await theirs.invite(email) }, email)).rejects.toThrow("has an account");
  expect(await listEvents(theirs.auditor, {})).toContainEqual(
    expect.objectContaining({ kind: "person.sign-in-failed" }),
  );
});

test("one health system's provider opens no other's data, and cannot change the account", async () => {
  const withPassword = await signedIn(platform, ours.viewer.person);
  await acceptAsSignedIn(platform, { slug: theirs.slug, token: await theirs.invite(withPassword.email) }, withPassword);
  await theirs.link(ours.viewer, "visitor");
  const person = await theirs.trip(SIGN_IN, "visitor");
  expect(await actAs(platform, person, theirs.slug)).toMatchObject({ agent: { id: withPassword.id } });
  await expect(actAs(platform, person, ours.slug)).rejects.toMatchObject({ code: "not-found" });
  expect(await listSignIns(platform, person)).toHaveLength(1);
  await expect(changePassword(platform, person, { current: PASSWORD, password: PASSWORD })).rejects.toThrow(
    "Sign in with your password",
  );
});

test("an answer works once, soon, in the browser that asked, and for the system that was asked", async () => {
  await ours.link(ours.planner, "planner");
  const [answer, other] = [await ours.visit(SIGN_IN, "planner"), await ours.visit(SIGN_IN, "planner")];
  for (const wrong of [{ voucher: other.voucher }, { voucher: "" }, { slug: theirs.slug }]) {
    await expect(returnFromProvider(platform, { ...answer, ...wrong })).rejects.toMatchObject({ code: "bad-input" });
  }
  await expect(returnFromProvider(later(platform, 11), answer)).rejects.toThrow("took too long");
  expect((await returnFromProvider(platform, answer)).signInId).toBeDefined();
  await expect(returnFromProvider(platform, answer)).rejects.toThrow("did not sign you in");

  const kept = JSON.stringify([
    logged,
    await asOwner("SELECT * FROM provider"),
    await asOwner("SELECT * FROM audit_event"),
  ]);
  expect(logged.length).toBeGreaterThan(0);
  for (const secret of [ours.settings.clientSecret, new URLSearchParams(answer.query).get("code"), PASSWORD]) {
    expect(kept).not.toContain(secret);
  }
});

test("each signature needs a fresh sign-in by the same person", async () => {
  const { planner, administrator, owner } = ours;
  await setApprovalRule(owner, { approvers: 2, receiversApprove: false });
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await submitPlan(planner, { runId });
  await ours.link(administrator, "chief");
  const person = await ours.trip(SIGN_IN, "chief");
  const actor = await actAs(platform, person, ours.slug);
  const decide = (decision, on = platform) =>
    decidePlan({ ...actor, platform: on }, { runId, decision, reason: "Why" });

  await expect(decide("approved")).rejects.toThrow("Sign in again");
  await expect(ours.trip({ to: "confirm", person }, "planner")).rejects.toThrow("as someone else");
  await ours.trip({ to: "confirm", person }, "chief");
  await expect(decide("approved", later(platform, 6))).rejects.toThrow("Sign in again");
  await decide("approved");
  await expect(decide("rejected")).rejects.toThrow("Sign in again");
  expect((await getProposal(planner, { runId })).signatures).toMatchObject([{ method: "single-sign-on" }]);

  await theirs.link(theirs.administrator, "chief");
  const unchecked = { to: "confirm", person: await theirs.trip(SIGN_IN, "chief") };
  await expect(theirs.trip(unchecked, "chief")).rejects.toThrow("did not ask you to sign in afresh");
});

test("requiring single sign-on spares owners, and removing the provider ends its sign-ins", async () => {
  const { slug, owner, viewer, link, trip } = await systemWithProvider();
  await link(viewer, "viewer");
  const person = await trip(SIGN_IN, "viewer");
  await setSignInRules(owner, { requireSecondFactor: false, requireSingleSignOn: true });
  await expect(actAs(platform, await signedIn(platform, viewer.person), slug)).rejects.toThrow(
    "requires single sign-on",
  );
  for (const allowed of [person, await signedIn(platform, owner.person)]) await actAs(platform, allowed, slug);
  await expect(removeProvider(owner, {})).rejects.toThrow("Stop requiring");
  await setSignInRules(owner, { requireSecondFactor: false, requireSingleSignOn: false });
  await removeProvider(owner, {});
  expect(await findSignedInPerson(platform, person.signInId)).toBeUndefined();
});

test("only public addresses count as public", () => {
  const inside = [
    "127.0.0.1",
    "0.0.0.0",
    "10.1.2.3",
    "172.16.0.1",
    "192.168.0.1",
    "169.254.1.1",
    "100.64.0.1",
    "::1",
    "::",
    "fd00::1",
    "fe80::1",
    "::ffff:10.0.0.1",
    "64:ff9b::a00:1",
    "2002:a00:1::",
  ];
  expect(inside.filter(isPublicAddress)).toEqual([]);
  expect(["11.0.0.1", "2600::1"].every(isPublicAddress)).toBe(true);
  for (const address of [
    "https://0x7f.1/",
    "https://2130706433/",
    "https://[::ffff:7f00:1]/",
    "http://example.test/",
  ]) {
    expect(() => assertAllowed(new URL(address), []), address).toThrow();
  }
});

test("the server does not connect to a private provider that the operator has not allowed, nor follow a redirect", async () => {
  async function listen(answer) {
    const server = createServer(answer).listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    return { server, port: server.address().port };
  }
  let connections = 0;
  const { server, port } = await listen((_, response) => response.end());
  server.on("connection", () => connections++);
  const redirecting = await listen((_, response) =>
    response.writeHead(302, { location: `http://127.0.0.1:${port}` }).end(),
  );
  platform.settings.SURGEPLAN_TRUSTED_PROVIDERS.push(`http://127.0.0.1:${redirecting.port}`);

  for (const [issuer, refusal] of [
    [`http://127.0.0.1:${port}`, "https://"],
    [`https://127.0.0.1:${port}`, "not a public address"],
    [`https://localhost:${port}`, "not a public address"],
    [`http://127.0.0.1:${redirecting.port}`, "No OpenID Connect provider answered"],
  ]) {
    await expect(setProvider(ours.owner, { ...ours.settings, issuer }), issuer).rejects.toThrow(refusal);
  }
  expect(connections).toBe(0);
});
