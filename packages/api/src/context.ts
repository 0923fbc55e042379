import { Refusal } from "@surgeplan/domain";
import type { Platform } from "@surgeplan/services";
import { actAs, findSignedInPerson } from "@surgeplan/services/identity";
import type { Context } from "./procedures.ts";

export function createContext(platform: Platform, signInId: string | undefined, slug: string): Context {
  return {
    platform,
    async actor() {
      const person = signInId && (await findSignedInPerson(platform, signInId));
      if (!person) throw new Refusal("signed-out", "You are signed out. Sign in again.");
      return actAs(platform, person, slug);
    },
  };
}
