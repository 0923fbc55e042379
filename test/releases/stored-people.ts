// Accounts, rules and secrets of every kind. None of them was ever used for anything real.
import { addAccount, createHealthSystem } from "@surgeplan/services/health-systems";
import * as identity from "@surgeplan/services/identity";
import { inviteAsOperator } from "@surgeplan/services/members";
import { leaveForProvider, returnFromProvider } from "@surgeplan/services/single-sign-on";
import { TOTP } from "otpauth";
import { signInAtProvider, startProvider } from "../../packages/services/test/provider.ts";
import { apiAs } from "./calls.ts";

const password = "a throwaway fixture passphrase";
const slug = "north";

export async function storeMembers(platform) {
  const healthSystem = await createHealthSystem(platform, {
    slug,
    name: "Synthetic North",
    timeZone: "America/New_York",
  });
  const add = async (name, roles = [name]) => {
    const person = await addAccount(platform, healthSystem.id, { email: `${name}@north.test`, name, password, roles });
    return identity.actorFor(platform, person, { healthSystem, roles });
  };
  const members = {
    planner: await add("planner"),
    administrators: [await add("administrator"), await add("deputy", ["administrator"])],
    viewer: await add("viewer"),
    auditor: await add("auditor"),
    owner: await add("owner"),
  };
  await apiAs(members.owner).members.setApprovalRule({ approvers: 2, receiversApprove: false });
  await createHealthSystem(platform, { slug: "south", name: "Synthetic South", timeZone: "UTC" });
  return { ...members, password };
}

async function signIn(platform, name) {
  const signInId = await identity.signInWithPassword(platform, { email: `${name}@north.test`, password });
  return identity.findSignedInPerson(platform, signInId);
}

async function linkToProvider(owner, person) {
  const { platform } = owner;
  const provider = await startProvider([`http://localhost:3000/api/auth/provider/${slug}`]);
  platform.settings.SURGEPLAN_TRUSTED_PROVIDERS.push(provider.settings.issuer);
  await apiAs(owner).members.setProvider(provider.settings);
  const { address, voucher } = await leaveForProvider(platform, {
    slug,
    purpose: { to: "link", person, password },
    next: "/",
  });
  await returnFromProvider(platform, { slug, voucher, query: await signInAtProvider(address, person.email) });
  provider.stop();
  return provider.settings.clientSecret;
}

/** Returns what only their holders would know. */
export async function storeSecrets({ owner, auditor }) {
  const { platform, healthSystem } = owner;
  const person = await signIn(platform, "owner");
  const { secret: codeSecret, voucher } = await identity.beginSecondFactor(platform, person, password);
  const [recoveryCode] = await identity.addSecondFactor(platform, person, {
    voucher,
    code: new TOTP({ secret: codeSecret }).generate(),
  });
  await identity.signInWithPassword(platform, { email: "viewer@north.test", password: "a wrong guess" });
  await apiAs(auditor).audit.schedule({ everyDays: 7 });
  const tokenOf = (link) => link.split("/").at(-1);
  return {
    password,
    codeSecret,
    recoveryCode,
    signInId: person.signInId,
    clientSecret: await linkToProvider(owner, await signIn(platform, "planner")),
    apiKey: (await apiAs(owner).keys.create({ name: "Nightly feed", role: "planner" })).secret,
    invitation: tokenOf(await inviteAsOperator(platform, healthSystem, { email: "new@north.test", roles: ["viewer"] })),
    reset: tokenOf(await identity.resetLinkAsOperator(platform, "viewer@north.test")),
  };
}
