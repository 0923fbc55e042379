import { addDays, hospitalNames, type IsoDate, isoDateSchema, withHospitalNames } from "@surgeplan/domain";
import { todayFor } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { type Appraisal, appraisalJob, appraisalSchema } from "../advice/appraisal-job.ts";
import { lastAdviceJob } from "../advice/request-advice.ts";
import { loadUnstaffedBeds } from "../advice/staffing.ts";
import { currentAdvice, type IssuedAdvice } from "../advice/stored-advice.ts";
import { loadReportedUnits } from "../advice/unit-states.ts";
import { authorityInForce, type StoredAuthority } from "../authorities/find-authority.ts";
import { type Widening, widenings } from "../authorities/widenings.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { latestData, loadCounts } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { loadAnalysis } from "../jobs/analyses.ts";
import { loadTransfers, type Transfer } from "../transfers/load-transfers.ts";
import { type HospitalMorning, hospitalMorning } from "./hospital-morning.ts";
import { loadMorningSettings } from "./settings.ts";

const RECENT_DAYS = 28;
/** A transfer that is under way stays in view for so long. */
const TRANSFER_DAYS = 3;
/** The least that a wider limit must save to be worth a signature: in patient-days without a bed, and as a share. */
const WORTH_SIGNING = { patientDays: 0.5, share: 0.1 };

/** What an amendment would buy over the outlook. */
export interface Help extends Pick<Widening, "limit" | "text"> {
  patientDaysWithoutBed: { now: number; amended: number };
}

export interface Morning {
  date: IsoDate;
  authority: { id: string; name: string; lastDate: IsoDate; signedBy: string[] } | null;
  advice: Omit<IssuedAdvice, "hospitals" | "orders" | "unitsTomorrow"> | null;
  /** Newer advice is being made. */
  updating: boolean;
  /** Why the last attempt at today's advice failed, if it did. */
  failure: string | null;
  dataDueHour: number;
  riskThreshold: number;
  hospitals: HospitalMorning[];
  transfers: Transfer[];
  helps: Help[];
  scorecard: Appraisal["scorecard"];
}

function helpsFrom({ expected, wider }: Appraisal, { terms }: StoredAuthority): Help[] {
  const now = expected.patientDaysWithoutBed;
  return widenings(terms).flatMap(({ limit, text }) => {
    const amended = wider.find((one) => one.limit === limit)?.expected.patientDaysWithoutBed ?? now;
    const worthIt = now - amended >= Math.max(WORTH_SIGNING.patientDays, WORTH_SIGNING.share * now);
    return worthIt ? { limit, text, patientDaysWithoutBed: { now, amended } } : [];
  });
}

async function loadAppraisal(
  reading: Reading,
  { id, patientGroupId }: StoredAuthority,
): Promise<Appraisal | undefined> {
  const { latest } = await loadAnalysis(reading, { patientGroupId, kind: appraisalJob.name }, appraisalSchema);
  return latest?.result.authorityId === id ? latest.result : undefined;
}

/** A past morning is read from the data that its advice was made from, so that later lists and counts leave it as it was. */
export async function loadMorning(
  reading: Reading,
  groupId: string,
  date: IsoDate,
  { isPast = false } = {},
): Promise<Morning> {
  await findGroup(reading, groupId);
  const authority = await authorityInForce(reading, groupId, date);
  // Read before the advice, so that a job which ends in between leaves the page waiting rather than stale.
  const job = authority && (await lastAdviceJob(reading, groupId));
  const issued = await currentAdvice(reading, groupId, date);
  const advice = issued?.authorityId === authority?.id ? issued : undefined;
  const appraisal = authority && (await loadAppraisal(reading, authority));
  const settings = await loadMorningSettings(reading, groupId);
  const nameOf = hospitalNames(await loadHospitals(reading));
  const data = isPast && advice ? { groupId, version: advice.dataVersion } : await latestData(reading, groupId);
  const units = await loadReportedUnits(reading, groupId, date, data.version);
  const recent = await loadCounts(reading, data, addDays(date, -RECENT_DAYS), date);
  const counts = Map.groupBy(recent, ({ hospital }) => hospital);
  const unstaffed = await loadUnstaffedBeds(reading, groupId, date);
  const transfers = await loadTransfers(reading, groupId, addDays(date, -TRANSFER_DAYS), date);
  const facts = { date, advice, settings, nameOf };
  const signers = authority?.steps.filter(({ status }) => status === "approved") ?? [];
  return {
    date,
    authority: authority
      ? {
          id: authority.id,
          name: authority.name,
          lastDate: authority.terms.lastDate,
          signedBy: signers.map(({ personName }) => personName),
        }
      : null,
    advice: advice ? summaryOf(advice, nameOf) : null,
    updating: job?.asked.date === date && job.endedAt === null,
    failure: job?.asked.date === date ? job.failure && withHospitalNames(job.failure, nameOf) : null,
    dataDueHour: settings.dataDueHour,
    riskThreshold: settings.riskThreshold,
    hospitals: [...Map.groupBy(units, ({ hospital }) => hospital)].map(([code, own]) =>
      hospitalMorning(facts, code, {
        units: own,
        counts: counts.get(code) ?? [],
        unstaffedBeds: unstaffed.get(code) ?? 0,
      }),
    ),
    transfers: transfers.filter((one) => one.date === date || one.status === "asked" || one.status === "accepted"),
    helps: authority && appraisal ? helpsFrom(appraisal, authority) : [],
    scorecard: appraisal?.scorecard ?? null,
  };
}

function summaryOf(advice: IssuedAdvice, nameOf: (code: string) => string): Morning["advice"] {
  const { hospitals: _, orders: __, unitsTomorrow: ___, ...summary } = advice;
  return { ...summary, warnings: advice.warnings.map((warning) => withHospitalNames(warning, nameOf)) };
}

export const getMorning = defineRead(
  { permission: "plan.read", input: groupInput.extend({ date: isoDateSchema.optional() }) },
  (reading, { groupId, date }): Promise<Morning> => loadMorning(reading, groupId, date ?? todayFor(reading.actor)),
);
