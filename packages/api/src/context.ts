import { Refusal } from "@surgeplan/domain";
import type { Platform } from "@surgeplan/services";
import { admit, findVisitor } from "@surgeplan/services/identity";
import type { Context } from "./procedures.ts";

export function createContext(platform: Platform, signInId: string | undefined, slug: string): Context {
  return {
    platform,
    async actor() {
      const visitor = signInId && (await findVisitor(platform, signInId));
      if (!visitor) throw new Refusal("signed-out", "You are signed out. Sign in again.");
      return admit(platform, visitor, slug);
    },
  };
}
