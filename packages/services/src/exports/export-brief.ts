import { dateIn, formatDate, formatDay, formatNumber, Refusal } from "@surgeplan/domain";
import { type Section, writePdf } from "@surgeplan/reports";
import { z } from "zod";
import type { Download } from "../access/download.ts";
import { defineChange, found } from "../access/use-case.ts";
import type { ActionWithOutcome } from "../actions/recorded-actions.ts";
import { findGroup } from "../data/patient-groups.ts";
import { loadProposal } from "../proposals/get-proposal.ts";
import { loadToday, type Today, todayInput } from "../today/get-today.ts";
import type { HospitalToday } from "../today/hospital-today.ts";
import { footerOf, signatureLines } from "./provenance.ts";

function describeOutcome({ outcome }: ActionWithOutcome): string {
  if (!outcome) return "☐";
  return outcome.done ? "Done" : "Not done";
}

function describeState({ openBeds, latest, runsOut }: HospitalToday): string {
  const census = latest && `The latest census is ${formatNumber(latest.census)}, on ${formatDay(latest.date)}.`;
  const prospect =
    runsOut &&
    `Beds ${runsOut.likelihood === "likely" ? "are likely to" : "could"} run out on ${formatDay(runsOut.date)}.`;
  return [`${formatNumber(openBeds)} beds open.`, census, prospect].filter(Boolean).join(" ");
}

function briefOf(hospital: HospitalToday, { actions, date }: Today): Section[] {
  const ours = actions.filter((action) => action.hospital === hospital.id);
  const now = ours.filter((action) => action.date === date).map((action) => [action.text, describeOutcome(action)]);
  const next = ours.filter((action) => action.date > date).map((action) => [formatDay(action.date), action.text]);
  const listed = (heading: string, columns: string[], rows: string[][]): Section => ({
    heading,
    lines: rows.length ? [] : ["Nothing changes."],
    table: { columns, rows },
  });
  return [
    { heading: hospital.name, lines: [describeState(hospital)] },
    listed(`On ${formatDate(date)}`, ["What to do", "Done?"], now),
    listed("The next three days", ["When", "What to do"], next),
  ];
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
    const authority = {
      heading: "Signatures",
      lines: [`Under the plan “${today.plan.name}”.`, ...signatureLines(proposal, healthSystem)],
    };
    const title = `Daily brief: ${(await findGroup(change, groupId)).name}`;
    const name = `Brief for ${today.date}${hospital === undefined ? "" : `, ${hospitals[0]?.name}`}.pdf`;
    change.record({
      kind: "plan.exported",
      object: { id: today.plan.runId, name: today.plan.name },
      after: { file: name },
    });
    const sections = hospitals.flatMap((one, page) =>
      [...briefOf(one, today), authority].map((section, index) => ({
        ...section,
        startsPage: page > 0 && index === 0,
      })),
    );
    return {
      name,
      type: "application/pdf",
      body: await writePdf({ title, footer: footerOf(healthSystem, proposal), sections }),
    };
  },
);
