import { z } from "zod";
import type { Platform } from "../platform.ts";

/** Something that a browser carries between two steps, and can neither read nor change. */
export interface Voucher<Content> {
  issue(platform: Platform, content: Content): string;
  redeem(platform: Platform, voucher: string): Content | undefined;
}

export function defineVoucher<Content>(
  purpose: string,
  minutes: number,
  content: z.ZodType<Content>,
): Voucher<Content> {
  const schema = z.object({ content, until: z.number() });
  return {
    issue: ({ keyring, now }, content) =>
      keyring.seal(purpose, JSON.stringify({ content, until: now().getTime() + minutes * 60_000 })),
    redeem({ keyring, now }, voucher) {
      const { data } = schema.safeParse(JSON.parse(keyring.open(purpose, voucher) ?? "null"));
      return data && data.until > now().getTime() ? data.content : undefined;
    },
  };
}
