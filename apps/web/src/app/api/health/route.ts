import { checkHealth } from "@surgeplan/services/jobs";
import { platform } from "~/server/platform.ts";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const health = await checkHealth(platform());
  return Response.json(health, { status: health.database && health.worker ? 200 : 503 });
}
