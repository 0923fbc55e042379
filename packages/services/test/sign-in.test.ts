import { TOTP } from "otpauth";
import { expect, test, vi } from "vitest";
import { listEvents } from "../src/audit/index.ts";
import { setSignInRules } from "../src/health-systems/index.ts";
import { storePassword } from "../src/identity/account.ts";
import { inAccountChange } from "../src/identity/account-change.ts";
import { checkProof } from "../src/identity/confirm-identity.ts";
import {
  actAs,
  addSecondFactor,
  beginSecondFactor,
  CodeNeeded,
  changePassword,
  endSignIn,
  findSignedInPerson,
  forgetExpired,
  listSignIns,
  removeSecondFactor,
  removeSecondFactorAsOperator,
  resetLinkAsOperator,
  resetPassword,
  signInWithPassword,
  signOut,
} from "../src/identity/index.ts";
import { assertGoodPassword } from "../src/identity/password-rules.ts";
import { hashPassword } from "../src/identity/passwords.ts";
import { openPlatform } from "../src/index.ts";
import { addMember, install, later, newHealthSystem, PASSWORD, signedIn } from "./installation.ts";

const { platform, environment, asOwner } = await install({ worker: false });
const { healthSystem, viewer, auditor } = await newHealthSystem(platform);
const { email } = viewer.person;
const newPerson = async () => (await addMember(platform, healthSystem, ["viewer"])).person;
const NEW_PASSWORD = "gravel teapot moonlit otter";

async function enrol(person) {
  const { secret, voucher } = await beginSecondFactor(platform, person, PASSWORD);
  const codeAt = (on) => new TOTP({ secret }).generate({ timestamp: on.now().getTime() });
  const first = codeAt(platform);
  return { secret, codeAt, first, recoveryCodes: await addSecondFactor(platform, person, { voucher, code: first }) };
}

test("only the right password signs in, whatever the email's case", async () => {
  expect(await signInWithPassword(platform, { email, password: `${PASSWORD}!` })).toBeUndefined();
  expect(await signInWithPassword(platform, { email: "nobody@example.test", password: PASSWORD })).toBeUndefined();
  const id = await signInWithPassword(platform, { email: email.toUpperCase(), password: PASSWORD });
  expect(await findSignedInPerson(platform, id)).toMatchObject({ email });
  await signOut(platform, id);
  expect(await findSignedInPerson(platform, id)).toBeUndefined();
});

test("a sign-in ends after 30 idle minutes, and after 12 hours however busy", async () => {
  const idle = await signInWithPassword(platform, { email, password: PASSWORD });
  expect(await findSignedInPerson(later(platform, 31), idle)).toBeUndefined();
  const busy = await signInWithPassword(platform, { email, password: PASSWORD });
  for (let minutes = 25; minutes < 720; minutes += 25)
    expect(await findSignedInPerson(later(platform, minutes), busy)).toBeDefined();
  expect(await findSignedInPerson(later(platform, 721), busy)).toBeUndefined();
});

test("sign-ins, failures and sign-outs are events", async () => {
  const person = await newPerson();
  await signInWithPassword(platform, { email: person.email, password: "wrong" });
  await signOut(platform, (await signedIn(platform, person)).signInId);
  expect(await listEvents(auditor, { object: person.id })).toMatchObject([
    { kind: "person.signed-out" },
    { kind: "person.signed-in", actorId: person.id },
    { kind: "person.sign-in-failed", actorId: "stranger" },
    { kind: "member.added" },
  ]);
});

test("a password needs length and rarity but no mix of characters, and is stored with Argon2id", async () => {
  const judge = (password) => assertGoodPassword(password, viewer.person);
  await expect(judge("Xk7$pQ2!vB9#mZ")).rejects.toThrow("at least 15");
  for (const common of [
    "passwordpassword",
    "123456789012345",
    "qwertyuiopasdfgh",
    "a".repeat(40),
    "correct horse battery staple",
  ]) {
    await expect(judge(common), common).rejects.toThrow("too common");
  }
  for (const good of [NEW_PASSWORD, "żółta łódź płynie wolno", NEW_PASSWORD.padEnd(200, " and so on")])
    await judge(good);
  const [{ password_hash }] = await asOwner("SELECT password_hash FROM person WHERE email = $1", [email]);
  expect(password_hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2/);
});

test("guesses are counted across processes, alike for people and for nobody, and not held against other addresses", async () => {
  const other = { ...(await openPlatform(environment)), now: platform.now };
  const person = await newPerson();
  const guesser = { address: "192.0.2.1" };
  for (const email of [person.email, "nobody.at.all@example.test"]) {
    const results = await Promise.allSettled(
      Array.from({ length: 14 }, (_, i) =>
        signInWithPassword(i % 2 ? platform : other, { email, password: `guess ${i}` }, guesser),
      ),
    );
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(4).fill("too-many-requests"));
  }
  await other.db.close();
  const right = { email: person.email, password: PASSWORD };
  await expect(signInWithPassword(platform, right, guesser)).rejects.toThrow("Too many attempts");
  expect(await signInWithPassword(platform, right, { address: "192.0.2.2" })).toBeDefined();
  expect(await signInWithPassword(later(platform, 16), right, guesser)).toBeDefined();
});

test("with a second factor the password is not enough, and each code works once", async () => {
  const person = await signedIn(platform, await newPerson());
  const elsewhere = await signedIn(platform, person);
  const { secret, codeAt, first, recoveryCodes } = await enrol(person);
  expect(await findSignedInPerson(platform, elsewhere.signInId)).toBeUndefined();
  for (const code of [undefined, "abcdef", first])
    await expect(signedIn(platform, person, { code })).rejects.toThrow(CodeNeeded);

  const soon = later(platform, 2);
  for (const code of [codeAt(soon), recoveryCodes[0].toLowerCase()]) {
    const results = await Promise.allSettled([1, 2, 3].map(() => signedIn(soon, person, { code })));
    expect(results.filter(({ value }) => value)).toHaveLength(1);
  }
  expect(await checkProof(platform, person.id, { code: recoveryCodes[1] })).toBe("code");
  await expect(checkProof(platform, person.id, { code: recoveryCodes[1] })).rejects.toThrow("has been used");
  const stored = JSON.stringify(await asOwner("SELECT * FROM person"));
  for (const text of [secret, recoveryCodes[2].replaceAll("-", "")]) expect(stored).not.toContain(text);

  await Promise.allSettled(Array.from({ length: 10 }, () => signedIn(platform, person, { code: "wrong" })));
  await expect(signedIn(platform, person, { code: recoveryCodes[2] })).rejects.toThrow("Too many attempts");
});

test("an owner can require a second factor, and losing it closes the door again", async () => {
  const { healthSystem, owner, planner } = await newHealthSystem(platform);
  const person = await signedIn(platform, planner.person);
  const enter = async () => actAs(platform, await findSignedInPerson(platform, person.signInId), healthSystem.slug);
  await setSignInRules(owner, { requireSecondFactor: true, requireSingleSignOn: false });
  await expect(enter()).rejects.toThrow("requires a second factor");
  expect(await listEvents(owner, { kind: "access.refused" })).toMatchObject([{ actorName: "planner" }]);
  const { recoveryCodes } = await enrol(person);
  expect(await enter()).toMatchObject({ roles: ["planner"] });
  await removeSecondFactor(platform, person, { password: PASSWORD, code: recoveryCodes[0] });
  await expect(enter()).rejects.toThrow("requires a second factor");
});

test("people list and end their own sign-ins, and nobody else's", async () => {
  const person = await newPerson();
  const [here, there] = [await signedIn(platform, person), await signedIn(platform, person)];
  await endSignIn(platform, await signedIn(platform, viewer.person), there.signInId);
  await forgetExpired(platform);
  expect(await listSignIns(platform, here)).toMatchObject([{ id: there.signInId, current: false }, { current: true }]);
  await endSignIn(platform, here, there.signInId);
  expect(await findSignedInPerson(platform, there.signInId)).toBeUndefined();
});

test("changing a password needs the old one, and ends other sign-ins", async () => {
  const here = await signedIn(platform, await newPerson());
  await signedIn(platform, here);
  await expect(changePassword(platform, here, { current: "wrong", password: NEW_PASSWORD })).rejects.toThrow("wrong");
  await changePassword(platform, here, { current: PASSWORD, password: NEW_PASSWORD });
  expect(await listSignIns(platform, here)).toMatchObject([{ current: true }]);
  expect(await signInWithPassword(platform, { email: here.email, password: PASSWORD })).toBeUndefined();
});

test("a reset link works once, within an hour, ends every sign-in and leaves the second factor", async () => {
  const person = await signedIn(platform, await newPerson());
  await enrol(person);
  const newToken = async () => (await resetLinkAsOperator(platform, person.email)).split("/").at(-1);
  const [replaced, token] = [await newToken(), await newToken()];
  await expect(resetPassword(platform, replaced, NEW_PASSWORD)).rejects.toThrow("used or has expired");
  await expect(resetPassword(later(platform, 61), token, NEW_PASSWORD)).rejects.toThrow("used or has expired");
  const results = await Promise.allSettled([1, 2].map(() => resetPassword(platform, token, NEW_PASSWORD)));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await findSignedInPerson(platform, person.signInId)).toBeUndefined();
  await expect(signedIn(platform, person, { password: NEW_PASSWORD })).rejects.toThrow(CodeNeeded);
  await removeSecondFactorAsOperator(platform, person.email);
  expect(await signedIn(platform, person, { password: NEW_PASSWORD })).toMatchObject({ hasSecondFactor: false });
});

test("a sign-in that is under way with the old password does not outlive the change of password", async () => {
  const person = await newPerson();
  const passwordHash = await hashPassword(NEW_PASSWORD);
  let signingIn: Promise<string | undefined>;
  await inAccountChange(platform, person, async (change) => {
    await storePassword(change, person, passwordHash);
    let ended = false;
    signingIn = signInWithPassword(platform, { email: person.email, password: PASSWORD }).finally(() => {
      ended = true;
    });
    const waits =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND cardinality(pg_blocking_pids(pid)) > 0";
    await vi.waitUntil(async () => ended || (await asOwner(waits)).length > 0, { timeout: 60_000 });
  });
  expect(await signingIn!).toBeUndefined();
});
