/** What stands between this page and its data, if anything does. */
export type Obstacle = "database" | "connection";

const LIMIT_MS = 10_000;

export async function findObstacle(): Promise<Obstacle | undefined> {
  try {
    const answer = await fetch("/api/ready", { cache: "no-store", signal: AbortSignal.timeout(LIMIT_MS) });
    if (answer.ok) return undefined;
    return answer.status === 503 ? "database" : "connection";
  } catch {
    return "connection";
  }
}
