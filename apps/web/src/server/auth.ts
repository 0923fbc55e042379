import { signOut as endSignIn, findSignedInPerson, signInWithPassword } from "@surgeplan/services/identity";
import NextAuth, { CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { platform } from "./platform.ts";

/** The cookie's subject is the id of a stored sign-in, not of a person, so it can be revoked. */
export const { handlers, auth, signIn, signOut } = NextAuth({
  trustHost: true,
  session: { strategy: "jwt" },
  pages: { signIn: "/sign-in" },
  providers: [
    Credentials({
      async authorize(credentials) {
        const id = await signInWithPassword(platform(), credentials);
        return id ? { id } : null;
      },
    }),
  ],
  callbacks: {
    jwt: async ({ token }) => (token.sub && (await findSignedInPerson(platform(), token.sub)) ? token : null),
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  events: {
    async signOut(message) {
      if ("token" in message && message.token?.sub) await endSignIn(platform(), message.token.sub);
    },
  },
  logger: {
    error(err) {
      if (!(err instanceof CredentialsSignin)) platform().log.warn({ err }, "Sign-in error");
    },
  },
});

export async function currentSignInId(): Promise<string | undefined> {
  return (await auth())?.user?.id;
}
