import { BadInput, Refusal, typedText } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { OPERATOR, STRANGER } from "../access/actor.ts";
import { minutesFromNow } from "../access/clock.ts";
import { canMail, queueMail } from "../mail/outbox.ts";
import type { Platform } from "../platform.ts";
import { linkTo } from "../settings.ts";
import { storePassword } from "./account.ts";
import { type AccountChange, inAccountChange } from "./account-change.ts";
import type { Client } from "./browser.ts";
import { newToken } from "./links.ts";
import type { Person } from "./memberships.ts";
import { assertGoodPassword } from "./password-rules.ts";
import { hashPassword } from "./passwords.ts";
import { clearSecondFactor } from "./second-factor.ts";
import { evenPace, spendAttempt } from "./throttle.ts";

const RESET_MINUTES = 60;
const PERSON_FIELDS = { id: true, name: true, email: true } as const;
const SPENT = "This link has been used or has expired. Ask for a new one.";

const typedEmail = typedText(320).toLowerCase().catch("");

function findPerson({ db }: Platform, email: string): Promise<Person | null> {
  return db.shared((tx) => tx.person.findUnique({ where: { email: typedEmail.parse(email) }, select: PERSON_FIELDS }));
}

async function requirePerson(platform: Platform, email: string): Promise<Person> {
  const person = await findPerson(platform, email);
  if (!person) throw new BadInput(`Nobody has the email ${email}.`);
  return person;
}

/** A person has one link at a time: a new one replaces the last. */
async function issueLink({ tx, platform, record }: AccountChange, personId: string): Promise<string> {
  const { token, tokenHash } = newToken();
  const reset = { tokenHash, expiresAt: minutesFromNow(platform, RESET_MINUTES) };
  await tx.passwordReset.upsert({ where: { personId }, create: { personId, ...reset }, update: reset });
  record("password.reset-requested");
  return linkTo(platform.settings, `/reset/${token}`);
}

async function mailLink(change: AccountChange, person: Person): Promise<void> {
  const link = await issueLink(change, person.id);
  const text = `Choose a new Surgeplan password here:\n\n${link}\n\nThe link works once, within an hour. If you did not ask for it, do nothing.\n`;
  const mail = { to: person.email, subject: "Reset your Surgeplan password", text };
  await queueMail(change, mail, minutesFromNow(change.platform, RESET_MINUTES));
}

/** Answers in the same way whether or not there is such an account. */
export async function requestPasswordReset(platform: Platform, email: string, client: Client = {}): Promise<void> {
  if (!canMail(platform))
    throw new Refusal("conflict", "This installation sends no mail. Ask its operator for a link.");
  await spendAttempt(platform, [
    { of: ["reset", typedEmail.parse(email)], attempts: 3 },
    { of: ["reset from", client.address ?? ""], attempts: 50 },
  ]);
  const pace = evenPace();
  const person = await findPerson(platform, email);
  if (person) await inAccountChange(platform, person, (change) => mailLink(change, person), STRANGER);
  await pace;
}

export async function findReset({ db, now }: Platform, token: string): Promise<Person | undefined> {
  const where = { tokenHash: sha256(token), expiresAt: { gt: now() } };
  const reset = await db.shared((tx) =>
    tx.passwordReset.findFirst({ where, select: { person: { select: PERSON_FIELDS } } }),
  );
  return reset?.person;
}

/** Ends all their sign-ins. It signs nobody in, so a second factor is still asked for. */
export async function resetPassword(platform: Platform, token: string, password: string): Promise<void> {
  const person = await findReset(platform, token);
  if (!person) throw new BadInput(SPENT);
  await assertGoodPassword(password, person);
  const passwordHash = await hashPassword(password);
  await inAccountChange(platform, person, async (change) => {
    const { count } = await change.tx.passwordReset.deleteMany({ where: { tokenHash: sha256(token) } });
    if (count === 0) throw new BadInput(SPENT);
    await storePassword(change, person, passwordHash);
  });
}

export async function resetLinkAsOperator(platform: Platform, email: string): Promise<string> {
  const person = await requirePerson(platform, email);
  return inAccountChange(platform, person, (change) => issueLink(change, person.id), OPERATOR);
}

export async function removeSecondFactorAsOperator(platform: Platform, email: string): Promise<void> {
  const person = await requirePerson(platform, email);
  await inAccountChange(platform, person, (change) => clearSecondFactor(change, person), OPERATOR);
}
