import { expect, test } from "vitest";
import { findSignedInPerson, signInWithPassword, signOut } from "../src/identity/index.ts";
import { install, newHealthSystem, PASSWORD } from "./installation.ts";

const { platform } = await install({ worker: false });
const { email } = (await newHealthSystem(platform)).viewer.person;
const later = (minutes) => ({ ...platform, now: () => new Date(Date.now() + minutes * 60_000) });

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
  expect(await findSignedInPerson(later(31), idle)).toBeUndefined();
  const busy = await signInWithPassword(platform, { email, password: PASSWORD });
  for (let minutes = 25; minutes < 720; minutes += 25)
    expect(await findSignedInPerson(later(minutes), busy)).toBeDefined();
  expect(await findSignedInPerson(later(721), busy)).toBeUndefined();
});
