"use server";

import {
  addSecondFactor,
  beginSecondFactor,
  changePassword,
  type Enrolment,
  endSignIn,
  removeSecondFactor,
} from "@surgeplan/services/identity";
import { field, type Reply, reply, sendToProvider, signedInPerson } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";

export async function changePasswordAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    const passwords = { current: field(form, "current"), password: field(form, "password") };
    await changePassword(platform(), await signedInPerson(), passwords);
    return {};
  });
}

export async function beginSecondFactorAction(form: FormData): Promise<Reply<Enrolment>> {
  return reply(async () => ({
    result: await beginSecondFactor(platform(), await signedInPerson(), field(form, "password")),
  }));
}

export async function addSecondFactorAction(form: FormData): Promise<Reply<string[]>> {
  const answer = { voucher: field(form, "voucher"), code: field(form, "code") };
  return reply(async () => ({ result: await addSecondFactor(platform(), await signedInPerson(), answer) }));
}

export async function removeSecondFactorAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    const proof = { password: field(form, "password"), code: field(form, "code") };
    await removeSecondFactor(platform(), await signedInPerson(), proof);
    return {};
  });
}

export async function endSignInAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    await endSignIn(platform(), await signedInPerson(), field(form, "id"));
    return {};
  });
}

export async function linkProviderAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    const person = await signedInPerson();
    return sendToProvider(field(form, "system"), { to: "link", person, password: field(form, "password") }, "/account");
  });
}
