"use server";

import { redirect } from "next/navigation";
import { CredentialsSignin } from "next-auth";
import { signIn, signOut } from "~/server/auth.ts";

export interface SignInAttempt {
  email: string;
  fault?: string;
}

const OWN_PATH = /^\/(?![/\\])\S*$/;

export async function signInAction(_: SignInAttempt, form: FormData): Promise<SignInAttempt> {
  const email = String(form.get("email"));
  try {
    await signIn("credentials", { email, password: form.get("password"), redirect: false });
  } catch (error) {
    if (error instanceof CredentialsSignin) return { email, fault: "That email and password do not match." };
    throw error;
  }
  const next = String(form.get("next"));
  redirect(OWN_PATH.test(next) ? next : "/");
}

export async function signOutAction(): Promise<void> {
  await signOut({ redirect: false });
  redirect("/sign-in");
}
