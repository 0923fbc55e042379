"use server";

import { requestPasswordReset, resetPassword } from "@surgeplan/services/identity";
import { currentClient, field, type Reply, reply } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";

export async function requestResetAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    await requestPasswordReset(platform(), field(form, "email"), await currentClient());
    return {};
  });
}

export async function resetAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    await resetPassword(platform(), field(form, "token"), field(form, "password"));
    return { goTo: "/sign-in?reset=1" };
  });
}
