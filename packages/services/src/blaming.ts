import { isDatabaseAway } from "@surgeplan/db";
import { BadInput, Refusal } from "@surgeplan/domain";

/** What went wrong, in one line. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isDatabaseAway(error)) return causeOf(error.cause);
  // Node tries each address of a host, and then fails with no message of its own.
  if (error instanceof AggregateError) return error.errors.map(causeOf).join("; ");
  return error.message.trim().replace(/\s*\n\s*/g, " ");
}

/** Makes first use of a setting that is well formed but may not work, and names it if it does not. */
export async function blaming<Result>(setting: string, use: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await use();
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new BadInput(`Cannot use ${setting}: ${causeOf(error)}`);
  }
}
