// What the pages outside any health system share: they reach use cases by server actions, not by a system's API.
import { Refusal } from "@surgeplan/domain";
import { isDatabaseAway, linkTo } from "@surgeplan/services";
import type { Client, SignedInPerson, Visitor } from "@surgeplan/services/identity";
import { leaveForProvider, type Purpose, ROUND_TRIP_MINUTES } from "@surgeplan/services/single-sign-on";
import { cookies, headers } from "next/headers";
import { currentSignInId, visitorOf } from "./auth.ts";
import { platform } from "./platform.ts";

export const TRIP_COOKIE = { name: "surgeplan.trip", path: "/api/auth/provider" };
export const PROVIDER_COOKIE = "surgeplan.provider";

const OWN_PATH = /^\/(?![/\\])[!-~]*$/;

/** What a server action tells its form. */
export interface Reply<Result = undefined> {
  fault?: string;
  goTo?: string;
  result?: Result;
}

/** Next.js hides the message of anything thrown, so a refusal is returned instead. */
export async function reply<Result>(work: () => Promise<Reply<Result>>): Promise<Reply<Result>> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal || isDatabaseAway(error)) return { fault: error.message };
    throw error;
  }
}

export function field(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}

export function ownPath(path: string | undefined): string {
  return path && OWN_PATH.test(path) ? path : "/";
}

export async function currentClient(): Promise<Client> {
  const sent = await headers();
  // The server has already cut this header down to one address.
  return { address: sent.get("x-forwarded-for") ?? undefined, userAgent: sent.get("user-agent") ?? "" };
}

export async function currentVisitor(): Promise<Visitor | undefined> {
  const signInId = await currentSignInId();
  return signInId ? visitorOf(signInId) : undefined;
}

export async function currentPerson(): Promise<SignedInPerson | undefined> {
  return (await currentVisitor())?.person;
}

export async function signedInPerson(): Promise<SignedInPerson> {
  const person = await currentPerson();
  if (!person) throw new Refusal("signed-out", "You are signed out. Sign in again.");
  return person;
}

export function cookieOptions(seconds: number): { httpOnly: true; sameSite: "lax"; secure: boolean; maxAge: number } {
  const secure = linkTo(platform().settings, "").startsWith("https:");
  return { httpOnly: true, sameSite: "lax", secure, maxAge: seconds };
}

export async function sendToProvider(slug: string, purpose: Purpose, next: string): Promise<Reply> {
  const { address, voucher } = await leaveForProvider(platform(), { slug, purpose, next: ownPath(next) });
  (await cookies()).set({ ...TRIP_COOKIE, value: voucher, ...cookieOptions(ROUND_TRIP_MINUTES * 60) });
  return { goTo: address };
}
