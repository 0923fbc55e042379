import { z } from "zod";

export const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue("is not valid JSON");
    return z.NEVER;
  }
});
