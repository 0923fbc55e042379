import {
  formatDate,
  formatDay,
  formatInstant,
  formatList,
  formatNumber,
  type IsoDate,
  Refusal,
} from "@surgeplan/domain";
import { type Section, writePdf } from "@surgeplan/reports";
import { z } from "zod";
import type { Actor, HealthSystem } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import type { Download } from "../access/download.ts";
import type { Change } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import type { ActionWithOutcome } from "../actions/recorded-actions.ts";
import { nameOfAdvice } from "../advice/stored-advice.ts";
import { findGroup } from "../data/patient-groups.ts";
import { loadMorning, type Morning } from "../mornings/get-morning.ts";
import { loadProposal } from "../proposals/get-proposal.ts";
import { loadToday, type Today, todayInput } from "../today/get-today.ts";
import type { HospitalToday } from "../today/hospital-today.ts";
import { adviceBriefOf } from "./advice-brief.ts";
import { footerOf, footerWith, signatureLines } from "./provenance.ts";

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

interface Brief {
  pages: { code: string; name: string; sections: Section[] }[];
  /** At the end of every page. */
  signatures: string[];
  footer: string;
  event: { kind: "plan.exported" | "advice.printed"; object: { id: string; name: string } };
}

async function plannedBrief(change: Change & { actor: Actor }, groupId: string, date: IsoDate): Promise<Brief> {
  const { healthSystem } = change.actor;
  const today = await loadToday(change, groupId, date);
  if (!today.plan) throw new Refusal("conflict", `No plan is in force on ${formatDate(date)}.`);
  const { runId, name } = today.plan;
  const proposal = await loadProposal(change, runId);
  return {
    pages: today.hospitals.map((one) => ({ code: one.id, name: one.name, sections: briefOf(one, today) })),
    signatures: [`Under the plan “${name}”.`, ...signatureLines(proposal, healthSystem)],
    footer: footerOf(healthSystem, proposal),
    event: { kind: "plan.exported", object: { id: runId, name } },
  };
}

function advisedBrief(morning: Morning, authority: NonNullable<Morning["authority"]>, system: HealthSystem): Brief {
  const { date, advice, hospitals } = morning;
  if (!advice) throw new Refusal("conflict", `No advice has been given for ${formatDate(date)}.`);
  const { id, version, issuedAt, adviceHash } = advice;
  return {
    pages: hospitals.map((one) => ({ code: one.code, name: one.name, sections: adviceBriefOf(one, morning) })),
    signatures: [
      `Under the authority “${authority.name}”, signed by ${formatList(authority.signedBy)}.`,
      `Advice version ${version}, ${formatInstant(issuedAt, system.timeZone)} (${system.timeZone}). A new count or report replaces it.`,
    ],
    footer: footerWith(system, `advice ${adviceHash.slice(0, 16)}`),
    event: { kind: "advice.printed", object: { id, name: nameOfAdvice(date, version) } },
  };
}

/** A page for each hospital, or for the one named, of the advice or the plan that is in force. */
export const exportBrief = defineChange(
  { permission: "plan.read", input: todayInput.extend({ hospital: z.string().optional() }) },
  async (change, { groupId, date = todayFor(change.actor), hospital }): Promise<Download> => {
    const morning = await loadMorning(change, groupId, date, { isPast: date < todayFor(change.actor) });
    const { pages, signatures, footer, event } = morning.authority
      ? advisedBrief(morning, morning.authority, change.actor.healthSystem)
      : await plannedBrief(change, groupId, date);
    const named = pages.find(({ code }) => code === hospital);
    const chosen = hospital === undefined ? pages : [found(named, "hospital")];
    const name = `Brief for ${date}${named ? `, ${named.name}` : ""}.pdf`;
    change.record({ ...event, after: { file: name } });
    const sections = chosen.flatMap((page, number) =>
      [...page.sections, { heading: "Signatures", lines: signatures }].map((section, index) => ({
        ...section,
        startsPage: number > 0 && index === 0,
      })),
    );
    const title = `Daily brief: ${(await findGroup(change, groupId)).name}`;
    return { name, type: "application/pdf", body: await writePdf({ title, footer, sections }) };
  },
);
