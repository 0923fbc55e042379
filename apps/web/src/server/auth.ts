import {
  signOut as endSignIn,
  findSignedInPerson,
  type SignedInPerson,
  signInTicket,
} from "@surgeplan/services/identity";
import NextAuth, { CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { cache } from "react";
import { platform } from "./platform.ts";

/** Looked up once for each page that is drawn. */
export const personOf = cache(
  (signInId: string): Promise<SignedInPerson | undefined> => findSignedInPerson(platform(), signInId),
);

/**
 * The cookie's subject is the id of a stored sign-in, not of a person, so it can be revoked. Use cases judge passwords,
 * codes and providers' answers; next-auth gets their verdict as a sealed ticket that never leaves this process.
 */
const { handlers, auth, signIn, signOut } = NextAuth({
  trustHost: true,
  useSecureCookies: process.env.SURGEPLAN_URL?.startsWith("https:") || undefined,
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
    jwt: async ({ token }) => (token.sub && (await personOf(token.sub)) ? token : null),
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  events: {
    async signOut(message) {
      if ("token" in message && message.token?.sub) await endSignIn(platform(), message.token.sub);
    },
  },
  logger: {
    error(err) {
      if (!(err instanceof CredentialsSignin)) platform().log.warn({ cause: err.name }, "Sign-in error");
    },
  },
});

export { handlers, signOut };

export async function currentSignInId(): Promise<string | undefined> {
  return (await auth())?.user?.id;
}

/** Sets the cookie, and ends the sign-in that this browser held before. */
export async function keepSignIn(signInId: string): Promise<void> {
  const earlier = await currentSignInId();
  await signIn("credentials", { ticket: signInTicket.issue(platform(), signInId), redirect: false });
  if (earlier) await endSignIn(platform(), earlier);
}
