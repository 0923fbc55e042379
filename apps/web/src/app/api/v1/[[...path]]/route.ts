import { handleRestRequest } from "@surgeplan/api";
import { platform } from "~/server/platform.ts";

function handle(request: Request): Promise<Response> {
  return handleRestRequest(request, platform());
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
