import type { Row } from "@surgeplan/db";
import { may } from "@surgeplan/domain";
import { z } from "zod";
import { defineRead } from "../access/use-case.ts";
import { canMail } from "../mail/outbox.ts";

const MOST_LISTED = 50;

export interface ListedAlert {
  id: string;
  title: string;
  lines: string[];
  raisedAt: string;
  deliveries: Pick<Row.Delivery, "id" | "recipient" | "status" | "attempts" | "failure">[];
}

/** Newest first. Members' addresses are for those who manage or audit them. */
export const listAlerts = defineRead(
  { permission: "plan.read", input: z.undefined() },
  async ({ tx, platform, actor }): Promise<{ alerts: ListedAlert[]; canMail: boolean }> => {
    const rows = await tx.alert.findMany({
      include: { deliveries: { orderBy: { recipient: "asc" } } },
      orderBy: { raisedAt: "desc" },
      take: MOST_LISTED,
    });
    const seesAddresses = may(actor.roles, "audit.read");
    const alerts = rows.map(({ id, title, lines, raisedAt, deliveries }) => ({
      id,
      title,
      lines,
      raisedAt: raisedAt.toISOString(),
      deliveries: deliveries.map(({ id, recipient, webhookId, status, attempts, failure }) => ({
        id,
        recipient: webhookId || seesAddresses ? recipient : "a member, by mail",
        status,
        attempts,
        failure,
      })),
    }));
    return { alerts, canMail: canMail(platform) };
  },
);
