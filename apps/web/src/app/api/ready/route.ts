import { checkHealth } from "@surgeplan/services/jobs";
import { platform } from "~/server/platform.ts";

export const dynamic = "force-dynamic";

/** For a load balancer. Pages and approvals work without a worker, so its absence must not take them away. */
export async function GET(): Promise<Response> {
  const { database } = await checkHealth(platform());
  return Response.json({ database }, { status: database ? 200 : 503 });
}
