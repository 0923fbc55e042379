const NAME = "DatabaseAway";

/** The database could not be reached, or was lost in mid-work. Unlike a refusal, the same request may yet succeed. */
export class DatabaseAway extends Error {
  override readonly name = NAME;

  constructor(cause: unknown) {
    super("Surgeplan cannot reach its database. Try again in a moment.", { cause });
  }
}

/** By name, because Next.js gives each bundle its own copy of the class. */
export function isDatabaseAway(error: unknown): error is DatabaseAway {
  return error instanceof Error && error.name === NAME;
}
