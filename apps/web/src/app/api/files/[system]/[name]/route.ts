import { createContext, handleDownload } from "@surgeplan/api";
import { currentSignInId } from "~/server/auth.ts";
import { platform } from "~/server/platform.ts";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ system: string; name: string }> },
): Promise<Response> {
  const { system, name } = await params;
  return handleDownload(request, name, createContext(platform(), await currentSignInId(), system));
}
