import { createContext, handleRequest } from "@surgeplan/api";
import { currentSignInId } from "~/server/auth.ts";
import { platform } from "~/server/platform.ts";

async function handle(request: Request, { params }: { params: Promise<{ system: string }> }): Promise<Response> {
  const { system } = await params;
  return handleRequest(request, `/api/trpc/${system}`, createContext(platform(), await currentSignInId(), system));
}

export { handle as GET, handle as POST };
