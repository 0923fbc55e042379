import { z } from "zod";

/** What a person typed. PostgreSQL cannot hold a NUL or half a surrogate pair, so those alone are refused. */
export function typedText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `must be at most ${maxLength} characters`)
    .refine((text) => text.isWellFormed() && !text.includes("\0"), "holds a character that cannot be stored");
}

export const nameSchema = typedText(120).min(1, "cannot be empty");
