import { loadWall } from "@surgeplan/services/screens";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { SCREEN_COOKIE, SCREEN_COOKIE_SECONDS } from "~/features/screens/cookie.ts";
import { platform } from "~/server/platform.ts";

/** Moves the token into a cookie, so that passers-by cannot read it off the address bar. */
export async function GET(
  _: Request,
  { params }: { params: Promise<{ system: string; token: string }> },
): Promise<never> {
  const { system, token } = await params;
  const path = `/wall/${encodeURIComponent(system)}`;
  if (await loadWall(platform(), system, token)) {
    const secure = platform().settings.SURGEPLAN_URL?.startsWith("https:");
    (await cookies()).set(SCREEN_COOKIE, token, {
      path,
      secure,
      httpOnly: true,
      sameSite: "lax",
      maxAge: SCREEN_COOKIE_SECONDS,
    });
  }
  redirect(path);
}
