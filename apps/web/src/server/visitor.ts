import { appRouter, type Outputs } from "@surgeplan/api";
import { dateIn, type IsoDate, may, type Permission, type Role } from "@surgeplan/domain";
import { forOnePage, type HealthSystem } from "@surgeplan/services";
import { enter, type Visitor } from "@surgeplan/services/identity";
import { headers } from "next/headers";
import { forbidden, notFound, redirect } from "next/navigation";
import { cache } from "react";
import { currentVisitor } from "./doorstep.ts";
import { platform } from "./platform.ts";

export interface Member extends Visitor {
  healthSystem: HealthSystem;
  roles: Role[];
  /** Codes of the only hospitals that they may report for, if they are so limited. */
  hospitals: string[];
  today: IsoDate;
  groups: Outputs["data"]["groups"];
  api: ReturnType<typeof appRouter.createCaller>;
  may(permission: Permission): boolean;
}

/** Who is looking at this page. Sends anyone else to sign in, and back here afterwards. */
export const requireVisitor = cache(async (): Promise<Visitor> => {
  const visitor = await currentVisitor();
  if (visitor) return visitor;
  const path = (await headers()).get("x-surgeplan-path");
  redirect(path && path !== "/" ? `/sign-in?next=${encodeURIComponent(path)}` : "/sign-in");
});

/** The visitor in one health system, with an API whose refusals become the matching pages. */
export const requireMember = cache(async (slug: string): Promise<Member> => {
  const visitor = await requireVisitor();
  const membership = visitor.memberships.find(({ healthSystem }) => healthSystem.slug === slug) ?? notFound();
  if (membership.needs) redirect("/account");
  const actor = forOnePage(enter(platform(), visitor.person, membership));
  const api = appRouter.createCaller(
    { platform: platform(), actor: async () => actor },
    {
      onError({ error }) {
        // A page's only input is its address, so bad input means a bad address.
        if (error.code === "NOT_FOUND" || error.code === "BAD_REQUEST") notFound();
        if (error.code === "FORBIDDEN") forbidden();
      },
    },
  );
  const { healthSystem, roles, hospitals = [] } = membership;
  const today = dateIn(healthSystem.timeZone, platform().now());
  const groups = await api.data.groups();
  return {
    ...visitor,
    healthSystem,
    roles,
    hospitals,
    today,
    groups,
    api,
    may: (permission) => may(roles, permission, hospitals),
  };
});
