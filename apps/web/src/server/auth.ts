import { isDatabaseAway } from "@surgeplan/services";
import { signOut as endSignIn, findVisitor, signInTicket, type Visitor } from "@surgeplan/services/identity";
import { headers } from "next/headers";
import NextAuth, { CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { cache } from "react";
import { platform } from "./platform.ts";
import { signInIdIn } from "./sign-in-cookie.ts";

/** Looked up once for each page that is drawn. */
export const visitorOf = cache((signInId: string): Promise<Visitor | undefined> => findVisitor(platform(), signInId));

const ALWAYS_SECURE = process.env.SURGEPLAN_URL?.startsWith("https:");

/** Auth.js deletes the cookie if this fails, so an outage must not make it. */
async function mayBeOpen(signInId: string): Promise<boolean> {
  try {
    return (await visitorOf(signInId)) !== undefined;
  } catch (error) {
    if (isDatabaseAway(error)) return true;
    throw error;
  }
}

/**
 * The cookie's subject is the id of a stored sign-in, not of a person, so it can be revoked. Use cases judge passwords,
 * codes and providers' answers; next-auth gets their verdict as a sealed ticket that never leaves this process.
 */
const { handlers, signIn, signOut } = NextAuth({
  trustHost: true,
  useSecureCookies: ALWAYS_SECURE || undefined,
  session: { strategy: "jwt" },
  pages: { signIn: "/sign-in" },
  providers: [
    Credentials({
      credentials: { ticket: {} },
      authorize({ ticket }) {
        const id = signInTicket.redeem(platform(), String(ticket));
        return id ? { id } : null;
      },
    }),
  ],
  callbacks: {
    jwt: async ({ token }) => (token.sub && (await mayBeOpen(token.sub)) ? token : null),
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  events: {
    async signOut(message) {
      if ("token" in message && message.token?.sub) await endSignIn(platform(), message.token.sub);
    },
  },
  logger: {
    error(err) {
      if (err instanceof CredentialsSignin) return;
      // Auth.js keeps the error that it caught one level down.
      platform().log.warn({ err: Object(err.cause).err ?? err }, "Sign-in error");
    },
  },
});

export { handlers, signOut };

/** The sign-in that the cookie names. It may have ended: whoever uses it looks it up. */
export async function currentSignInId(): Promise<string | undefined> {
  const sent = await headers();
  return signInIdIn(sent.get("cookie") ?? "", ALWAYS_SECURE || sent.get("x-forwarded-proto") === "https");
}

/** Sets the cookie, and ends the sign-in that this browser held before. */
export async function keepSignIn(signInId: string): Promise<void> {
  const earlier = await currentSignInId();
  await signIn("credentials", { ticket: signInTicket.issue(platform(), signInId), redirect: false });
  if (earlier) await endSignIn(platform(), earlier);
}
