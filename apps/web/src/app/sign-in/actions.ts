"use server";

import { CodeNeeded, signInWithPassword } from "@surgeplan/services/identity";
import { redirect } from "next/navigation";
import { keepSignIn, signOut } from "~/server/auth.ts";
import { currentClient, field, ownPath, type Reply, reply, sendToProvider, signedInPerson } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";

export async function signInAction(form: FormData): Promise<Reply<"code-needed">> {
  return reply<"code-needed">(async () => {
    try {
      const signInId = await signInWithPassword(platform(), Object.fromEntries(form), await currentClient());
      if (!signInId) return { fault: "That email and password do not match." };
      await keepSignIn(signInId);
      return { goTo: ownPath(field(form, "next")) };
    } catch (error) {
      if (error instanceof CodeNeeded && !form.has("code")) return { result: "code-needed" };
      throw error;
    }
  });
}

export async function providerSignInAction(form: FormData): Promise<Reply> {
  return reply(() =>
    sendToProvider(field(form, "system").trim().toLowerCase(), { to: "sign-in" }, field(form, "next")),
  );
}

export async function confirmWithProviderAction(slug: string, next: string): Promise<Reply> {
  return reply(async () => sendToProvider(slug, { to: "confirm", person: await signedInPerson() }, next));
}

export async function signOutAction(): Promise<void> {
  await signOut({ redirect: false });
  redirect("/sign-in");
}
