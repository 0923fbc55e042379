import { z } from "zod";
import { isSignedBy, isVerifierKey, noteText, signNote } from "./signed-note.ts";

/** Every key that an installation has signed with, oldest first. Each but the first is vouched for by the one before. */
export const keyChainSchema = z
  .array(z.strictObject({ key: z.string().refine(isVerifierKey), handover: z.string().optional() }))
  .min(1);
export type KeyChain = z.output<typeof keyChainSchema>;

function handoverText(successor: string): string {
  return `surgeplan key handover\n${successor}\n`;
}

export function handOver(chain: KeyChain, retiringSignerKey: string, successor: string): KeyChain {
  return [...chain, { key: successor, handover: signNote(handoverText(successor), retiringSignerKey) }];
}

export function isUnbroken(chain: KeyChain): boolean {
  return chain.every(({ key, handover = "" }, index) => {
    const before = chain[index - 1];
    return !before || (noteText(handover) === handoverText(key) && isSignedBy(handover, before.key));
  });
}
