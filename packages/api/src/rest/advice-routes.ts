import { isoDateSchema } from "@surgeplan/domain";
import { getAdvice, servedAdviceSchema, transferSchema } from "@surgeplan/services/feeds";
import {
  enterMorning,
  morningCountsSchema,
  reportUnit,
  takeBackReport,
  takingBackSchema,
  unitReportSchema,
} from "@surgeplan/services/mornings";
import { askForTransfer, moveTransfer, transferRequestSchema, transferStepSchema } from "@surgeplan/services/transfers";
import { z } from "zod";
import { defineRoute, inGroup, type Route, readJson } from "./route.ts";

/** A viewer may record actions, but a viewer's key only ever reads. So whatever writes needs a planner's key. */
const WRITES = enterMorning.permission;

export const ADVICE_ROUTES: readonly Route[] = [
  defineRoute(
    {
      id: "getAdvice",
      method: "GET",
      path: "/patient-groups/{groupId}/advice",
      does: "fetch the advice",
      description: "A day's current advice, and what has been reported on it. The answer is 404 if there is none.",
      permission: getAdvice.permission,
      parameters: inGroup.extend({
        date: isoDateSchema.optional().describe("Today in the health system's time zone, unless given."),
      }),
      reply: servedAdviceSchema,
      statuses: { 200: "The advice." },
    },
    async (actor, input) => ({ body: await getAdvice(actor, input) }),
  ),

  defineRoute(
    {
      id: "enterMorning",
      method: "POST",
      path: "/patient-groups/{groupId}/mornings",
      does: "enter a hospital's morning",
      description: "One hospital's census and staffed beds this morning. The advice is redone.",
      permission: WRITES,
      parameters: inGroup,
      body: morningCountsSchema,
      reply: z.object({ warnings: z.array(z.string()) }),
      statuses: { 200: "The figures are stored." },
    },
    async (actor, { groupId }, request) => ({
      body: await enterMorning(actor, { groupId, ...(await readJson(request, morningCountsSchema)) }),
    }),
  ),

  defineRoute(
    {
      id: "reportUnit",
      method: "POST",
      path: "/patient-groups/{groupId}/actions",
      does: "report on a unit",
      description: "Says that something was done with a unit today, or cannot be. Confirming twice changes nothing.",
      permission: WRITES,
      parameters: inGroup,
      body: unitReportSchema,
      reply: z.object({}),
      statuses: { 200: "It is on record." },
    },
    async (actor, { groupId }, request) => {
      await reportUnit(actor, { groupId, ...(await readJson(request, unitReportSchema)) });
      return { body: {} };
    },
  ),

  defineRoute(
    {
      id: "takeBackReport",
      method: "POST",
      path: "/patient-groups/{groupId}/actions/undo",
      does: "undo a report on a unit",
      description: "Undoes a unit's last report, if that was made today. Otherwise the answer is 409.",
      permission: WRITES,
      parameters: inGroup,
      body: takingBackSchema,
      reply: z.object({}),
      statuses: { 200: "It counts as never made, and the advice is redone." },
    },
    async (actor, { groupId }, request) => {
      await takeBackReport(actor, { groupId, ...(await readJson(request, takingBackSchema)) });
      return { body: {} };
    },
  ),

  defineRoute(
    {
      id: "askForTransfer",
      method: "POST",
      path: "/patient-groups/{groupId}/transfers",
      does: "ask for a transfer",
      description: "Asks one hospital to take some of another's arrivals today.",
      permission: WRITES,
      parameters: inGroup,
      body: transferRequestSchema,
      reply: transferSchema,
      statuses: { 200: "The transfer." },
    },
    async (actor, { groupId }, request) => ({
      body: await askForTransfer(actor, { groupId, ...(await readJson(request, transferRequestSchema)) }),
    }),
  ),

  defineRoute(
    {
      id: "moveTransfer",
      method: "POST",
      path: "/transfers/{transferId}",
      does: "report on a transfer",
      description: "Accepts, declines or cancels a transfer, or says that it arrived. Out of turn, the answer is 409.",
      permission: WRITES,
      parameters: z.strictObject({ transferId: z.uuid() }),
      body: transferStepSchema,
      reply: transferSchema,
      statuses: { 200: "The transfer." },
    },
    async (actor, { transferId }, request) => ({
      body: await moveTransfer(actor, { transferId, ...(await readJson(request, transferStepSchema)) }),
    }),
  ),
];
