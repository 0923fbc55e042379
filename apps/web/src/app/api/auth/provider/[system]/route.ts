import { Refusal } from "@surgeplan/domain";
import { isDatabaseAway } from "@surgeplan/services";
import { returnFromProvider } from "@surgeplan/services/single-sign-on";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { keepSignIn } from "~/server/auth.ts";
import { cookieOptions, currentClient, PROVIDER_COOKIE, TRIP_COOKIE } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";
import { providerFaultPath } from "~/server/provider-fault.ts";

const YEAR_SECONDS = 365 * 86_400;

async function welcomeBack(slug: string, query: string): Promise<string> {
  const jar = await cookies();
  const voucher = jar.get(TRIP_COOKIE.name)?.value ?? "";
  jar.delete(TRIP_COOKIE);
  try {
    const { signInId, next } = await returnFromProvider(platform(), {
      slug,
      query,
      voucher,
      client: await currentClient(),
    });
    if (signInId) await keepSignIn(signInId);
    jar.set(PROVIDER_COOKIE, slug, cookieOptions(YEAR_SECONDS));
    return next;
  } catch (error) {
    if (error instanceof Refusal || isDatabaseAway(error)) return providerFaultPath(error.message);
    throw error;
  }
}

export async function GET(request: Request, { params }: { params: Promise<{ system: string }> }): Promise<never> {
  redirect(await welcomeBack((await params).system, new URL(request.url).search));
}
