import { BadInput, Refusal } from "@surgeplan/domain";
import * as oidc from "openid-client";
import { z } from "zod";
import { STRANGER } from "../access/actor.ts";
import { inChange } from "../access/transaction.ts";
import { findHealthSystem } from "../health-systems/directory.ts";
import { assertAccountHolder } from "../identity/account.ts";
import type { Client } from "../identity/browser.ts";
import type { SignedInPerson } from "../identity/memberships.ts";
import { defineVoucher } from "../keyring/vouchers.ts";
import { isDatabaseAway } from "../outages.ts";
import type { Platform } from "../platform.ts";
import { type Errand, errandSchema, renameSubject, runErrand } from "./errands.ts";
import { callbackAddress, connectToProvider, explainFailure } from "./provider.ts";
import { isGoogle, lastingSubject } from "./vendors.ts";

export const ROUND_TRIP_MINUTES = 10;

/** Providers count in whole seconds, on clocks of their own. */
const CLOCK_SLACK_MS = 30_000;

const USE_PASSWORD = "Sign with your Surgeplan password instead.";

const tripSchema = z.object({
  slug: z.string(),
  issuer: z.string(),
  errand: errandSchema,
  next: z.string(),
  state: z.string(),
  nonce: z.string(),
  verifier: z.string(),
  leftAt: z.number(),
});
const tripVoucher = defineVoucher("single sign-on", ROUND_TRIP_MINUTES, tripSchema);

export type Purpose =
  | { to: "sign-in" }
  | { to: "join"; token: string }
  | { to: "link"; person: SignedInPerson; password: string }
  | { to: "confirm"; person: SignedInPerson };

async function errandFor(platform: Platform, purpose: Purpose): Promise<Errand> {
  if (purpose.to === "link") await assertAccountHolder(platform, purpose.person, purpose.password);
  return "person" in purpose ? { to: purpose.to, signInId: purpose.person.signInId } : purpose;
}

/** On a shared computer, the provider's remembered person may be someone else. */
function promptFor({ to }: Errand, clientId: string): Record<string, string> {
  if (to === "sign-in") return {};
  // `max_age` makes the provider say when it checked. Entra ID also ends its token then, so 0 would leave no time.
  if (!isGoogle(clientId)) return { prompt: "login", max_age: String(ROUND_TRIP_MINUTES * 60) };
  if (to === "confirm") throw new BadInput(`Google cannot be asked to check again that it is you. ${USE_PASSWORD}`);
  return { prompt: "select_account" };
}

/** Returns where to send the browser, and a voucher that the same browser must bring back. */
export async function leaveForProvider(
  platform: Platform,
  { slug, purpose, next }: { slug: string; purpose: Purpose; next: string },
): Promise<{ address: string; voucher: string }> {
  const errand = await errandFor(platform, purpose);
  const healthSystem = await findHealthSystem(platform, slug);
  const provider = healthSystem && (await connectToProvider(platform, healthSystem.id));
  if (!provider) throw new BadInput(`No health system called "${slug}" has single sign-on.`);
  const checks = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
  const address = oidc.buildAuthorizationUrl(provider.configuration, {
    redirect_uri: callbackAddress(platform, healthSystem),
    scope: "openid profile",
    state: checks.state,
    nonce: checks.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(checks.verifier),
    code_challenge_method: "S256",
    ...promptFor(errand, provider.clientId),
  });
  const trip = { slug, issuer: provider.issuer, errand, next, leftAt: platform.now().getTime(), ...checks };
  return { address: address.href, voucher: tripVoucher.issue(platform, trip) };
}

/** Checks the provider's answer and does what the trip was for. */
export async function returnFromProvider(
  platform: Platform,
  { slug, query, voucher, client = {} }: { slug: string; query: string; voucher: string; client?: Client },
): Promise<{ signInId: string | undefined; next: string }> {
  const trip = tripVoucher.redeem(platform, voucher);
  const healthSystem = trip?.slug === slug ? await findHealthSystem(platform, slug) : undefined;
  const provider = healthSystem && (await connectToProvider(platform, healthSystem.id));
  if (!trip || !healthSystem || provider?.issuer !== trip.issuer) {
    throw new BadInput("This sign-in took too long, or began in another browser. Start again.");
  }
  try {
    const answer = new URL(`${callbackAddress(platform, healthSystem)}${query}`);
    const checks = { expectedState: trip.state, expectedNonce: trip.nonce, pkceCodeVerifier: trip.verifier };
    const tokens = await provider.withSecret(() => oidc.authorizationCodeGrant(provider.configuration, answer, checks));
    const claims = tokens.claims();
    if (!claims) throw new BadInput("The provider did not say who you are.");
    if (trip.errand.to === "confirm" && (claims.auth_time ?? 0) * 1000 < trip.leftAt - CLOCK_SLACK_MS) {
      throw new Refusal(
        "forbidden",
        `The provider did not ask you to sign in afresh, so this cannot confirm a signature. ${USE_PASSWORD}`,
      );
    }
    const identity = { issuer: trip.issuer, subject: lastingSubject(claims) };
    const arrival = { platform, healthSystem, identity, name: claims.name, client };
    await renameSubject(arrival, claims.sub);
    const signInId = await runErrand(arrival, trip.errand);
    return { signInId, next: trip.next };
  } catch (error) {
    if (isDatabaseAway(error)) throw error;
    const refusal = explainFailure(platform, error, "The provider did not sign you in. Try again.");
    await inChange(platform, healthSystem.id, STRANGER, async ({ record }) =>
      record({
        kind: "person.sign-in-failed",
        object: { id: trip.issuer, name: `a person from ${trip.issuer}` },
        after: { why: refusal.message },
      }),
    );
    throw refusal;
  }
}
