// Each errand prints its result to standard output, and anything said about it to standard error.
import { BadInput, parseInput } from "@surgeplan/domain";
import { fingerprint } from "@surgeplan/ledger";
import { type Actor, type HealthSystem, OPERATOR, type Platform } from "@surgeplan/services";
import { exportBundle, exportCheckpoint, rotateSigningKey } from "@surgeplan/services/audit";
import { createHealthSystem, findHealthSystem, listHealthSystems } from "@surgeplan/services/health-systems";
import { removeSecondFactorAsOperator, resetLinkAsOperator } from "@surgeplan/services/identity";
import { canMail } from "@surgeplan/services/mail";
import { invitationSchema, inviteAsOperator } from "@surgeplan/services/members";
import { writeWholeFile } from "../whole-file.ts";
import { operate } from "./operate.ts";

async function systemCalled(platform: Platform, slug: string): Promise<HealthSystem> {
  const healthSystem = await findHealthSystem(platform, slug);
  if (!healthSystem) throw new BadInput(`There is no health system "${slug}". \`surgeplan admin systems\` lists them.`);
  return healthSystem;
}

async function asAuditor(platform: Platform, slug: string): Promise<Actor> {
  return { platform, healthSystem: await systemCalled(platform, slug), agent: OPERATOR, roles: ["auditor"] };
}

async function printInvitation(
  platform: Platform,
  healthSystem: HealthSystem,
  invitation: { email: string; roles: string[] },
): Promise<void> {
  const link = await inviteAsOperator(platform, healthSystem, invitation);
  const delivery = canMail(platform) ? "The worker will mail this link to" : "Give this link to";
  console.error(`${delivery} ${invitation.email}. It works once, within 7 days.`);
  console.log(link);
}

export function createSystem(slug: string, flags: { owner: string; name?: string; timeZone: string }): Promise<void> {
  // A planner too, so that the first person in can get as far as a first plan.
  const invitation = parseInput(invitationSchema, { email: flags.owner, roles: ["owner", "planner"] }, "--owner");
  return operate(async (platform) => {
    const healthSystem = await createHealthSystem(platform, {
      slug,
      name: flags.name ?? slug,
      timeZone: flags.timeZone,
    });
    await printInvitation(platform, healthSystem, invitation);
  });
}

export function listSystems(): Promise<void> {
  return operate(async (platform) => {
    for (const { slug, name, timeZone } of await listHealthSystems(platform))
      console.log(`${slug}\t${name}\t${timeZone}`);
  });
}

export function invite(slug: string, email: string, roles: string[]): Promise<void> {
  return operate(async (platform) => printInvitation(platform, await systemCalled(platform, slug), { email, roles }));
}

export function resetLink(email: string): Promise<void> {
  return operate(async (platform) => {
    const link = await resetLinkAsOperator(platform, email);
    console.error(`Give this link to ${email}. It works once, within an hour.`);
    console.log(link);
  });
}

export function removeSecondFactor(email: string): Promise<void> {
  return operate(async (platform) => {
    await removeSecondFactorAsOperator(platform, email);
    console.log(`${email} is signed out everywhere, and can sign in with their password alone.`);
  });
}

export function exportAudit(slug: string, out: string): Promise<void> {
  return operate(async (platform) => {
    const auditor = await asAuditor(platform, slug);
    await writeWholeFile(out, async () => (await exportBundle(auditor, {})).body);
    console.log(`Wrote ${out}. The signing key is ${fingerprint(platform.keyring.signingKeys().verifierKey)}`);
  });
}

export function printCheckpoint(slug: string): Promise<void> {
  return operate(async (platform) => {
    process.stdout.write(String((await exportCheckpoint(await asAuditor(platform, slug), {})).body));
  });
}

export function printKey(): Promise<void> {
  return operate(async ({ keyring }) => {
    const { verifierKey } = keyring.signingKeys();
    console.log(`${fingerprint(verifierKey)}\n${verifierKey}`);
  });
}

export function rotateKey(): Promise<void> {
  return operate(async (platform) => {
    console.log(await rotateSigningKey(platform));
    console.error(`Make a new backup, because ${platform.keyring.path} has changed. Give auditors this fingerprint.`);
  });
}
