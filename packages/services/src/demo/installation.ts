import { Refusal } from "@surgeplan/domain";
import type { Platform } from "../platform.ts";
import { DEMO_ACCOUNTS } from "./accounts.ts";

/** The demo's accounts share a printed password, so they must never sit beside real health systems. */
export async function assertRightKindOfInstallation({ db }: Platform, { demo }: { demo: boolean }): Promise<void> {
  const [people, demoPeople] = await db.shared(async (tx) => [
    await tx.person.count(),
    await tx.person.count({ where: { email: { in: DEMO_ACCOUNTS.map(({ email }) => email) } } }),
  ]);
  if (demo && people && !demoPeople) {
    throw new Refusal("conflict", "This database is in real use, so the demo cannot join it. Run `surgeplan serve`.");
  }
  if (!demo && demoPeople) {
    throw new Refusal(
      "conflict",
      "This database holds the demo. Add --demo, or set SURGEPLAN_DATA_DIR or DATABASE_URL to a new one.",
    );
  }
}
