"use server";

import { acceptAsSignedIn, acceptWithNewPassword, type InvitationLink } from "@surgeplan/services/members";
import { keepSignIn } from "~/server/auth.ts";
import { currentClient, field, type Reply, reply, sendToProvider, signedInPerson } from "~/server/doorstep.ts";
import { platform } from "~/server/platform.ts";
import { paths } from "~/shell/paths.ts";

function linkIn(form: FormData): InvitationLink {
  return { slug: field(form, "system"), token: field(form, "token") };
}

export async function joinWithPasswordAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    const link = linkIn(form);
    const account = { name: field(form, "name"), password: field(form, "password") };
    await keepSignIn(await acceptWithNewPassword(platform(), link, account, await currentClient()));
    return { goTo: paths(link.slug).today() };
  });
}

export async function joinAsSignedInAction(form: FormData): Promise<Reply> {
  return reply(async () => {
    const link = linkIn(form);
    await acceptAsSignedIn(platform(), link, await signedInPerson());
    return { goTo: paths(link.slug).today() };
  });
}

export async function joinWithProviderAction(form: FormData): Promise<Reply> {
  const { slug, token } = linkIn(form);
  return reply(() => sendToProvider(slug, { to: "join", token }, paths(slug).today()));
}
