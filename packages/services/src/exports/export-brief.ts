import { dateIn, formatDate, formatDay, formatNumber, Refusal } from "@surgeplan/domain";
import { type Section, writePdf } from "@surgeplan/reports";
import { z } from "zod";
import type { Download } from "../access/download.ts";
import { defineChange, found } from "../access/use-case.ts";
import { findGroup } from "../data/patient-groups.ts";
import { loadProposal } from "../proposals/get-proposal.ts";
import { loadToday, type Today, todayInput } from "../today/get-today.ts";
import type { HospitalToday } from "../today/hospital-today.ts";
import { footerOf, signatureLines } from "./provenance.ts";

function briefOf(
  { id, name, openBeds, latest }: HospitalToday,
  { actions, date }: Today,
  authority: string[],
): Section {
  const rows = actions
    .filter(({ hospital }) => hospital === id)
    .map((action) => [action.date === date ? "Today" : formatDay(action.date), action.text]);
  return {
    heading: `${name}, ${formatDate(date)}`,
    lines: [
      `${formatNumber(openBeds)} beds open.${latest ? ` The latest census is ${formatNumber(latest.census)}, on ${formatDay(latest.date)}.` : ""}`,
      ...authority,
      rows.length ? "" : "Nothing changes today or in the next three days.",
    ],
    table: { columns: ["When", "What to do"], rows },
  };
}

/** A page for each hospital, or for the one named. */
export const exportBrief = defineChange(
  { permission: "plan.read", input: todayInput.extend({ hospital: z.string().optional() }) },
  async (change, { groupId, date, hospital }): Promise<Download> => {
    const { healthSystem } = change.actor;
    const today = await loadToday(change, groupId, date ?? dateIn(healthSystem.timeZone, change.platform.now()));
    if (!today.plan) throw new Refusal("conflict", `No plan is in force on ${formatDate(today.date)}.`);
    const hospitals =
      hospital === undefined
        ? today.hospitals
        : [
            found(
              today.hospitals.find(({ id }) => id === hospital),
              "hospital",
            ),
          ];
    const proposal = await loadProposal(change, today.plan.runId);
    const authority = [`Under the plan "${today.plan.name}".`, ...signatureLines(proposal, healthSystem)];
    const title = `Daily brief: ${(await findGroup(change, groupId)).name}`;
    const name = `Brief for ${today.date}${hospital === undefined ? "" : `, ${hospitals[0]?.name}`}.pdf`;
    change.record({
      kind: "plan.exported",
      object: { id: today.plan.runId, name: today.plan.name },
      after: { file: name },
    });
    const sections = hospitals.map((one, index) => ({ ...briefOf(one, today, authority), startsPage: index > 0 }));
    return {
      name,
      type: "application/pdf",
      body: await writePdf({ title, footer: footerOf(healthSystem, proposal), sections }),
    };
  },
);
