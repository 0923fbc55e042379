import { toDateColumn } from "@surgeplan/db";
import { hospitalNames } from "@surgeplan/domain";
import { z } from "zod";
import type { Download } from "../access/download.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { frozenInputsSchema, thaw } from "../advice/inputs.ts";
import { type IssuedAdvice, nameOfAdvice, toIssuedAdvice } from "../advice/stored-advice.ts";
import { toUnitReports, type UnitReport } from "../advice/unit-states.ts";
import { authorityInForce, findAuthority } from "../authorities/find-authority.ts";
import { type AuthorityRecord, toAuthorityRecord } from "../authorities/get-authority.ts";
import { type KnownHospital, loadHospitals } from "../data/hospitals.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { loadTransfers, type Transfer } from "../transfers/load-transfers.ts";
import { daySchema } from "./list-events.ts";

export interface AdviceVersion
  extends Pick<
    IssuedAdvice,
    "id" | "version" | "issuedAt" | "authorityId" | "dataVersion" | "adviceHash" | "inputsHash" | "orders"
  > {
  hospitals: Pick<IssuedAdvice["hospitals"][number], "hospital" | "latest" | "actions">[];
}

/** One day under an authority: what was advised, on what data, under whose signature, and what was done. */
export interface AdviceRecord {
  authorities: AuthorityRecord[];
  /** Newest first. */
  versions: AdviceVersion[];
  reports: UnitReport[];
  transfers: Transfer[];
  hospitals: KnownHospital[];
}

function toVersion(advice: IssuedAdvice): AdviceVersion {
  const { id, version, issuedAt, authorityId, dataVersion, adviceHash, inputsHash, orders } = advice;
  const hospitals = advice.hospitals.map(({ hospital, latest, actions }) => ({ hospital, latest, actions }));
  return { id, version, issuedAt, authorityId, dataVersion, adviceHash, inputsHash, orders, hospitals };
}

export const getAdviceRecord = defineRead(
  { permission: "audit.read", input: groupInput.extend({ date: daySchema }) },
  async (reading, { groupId, date }): Promise<AdviceRecord> => {
    const { tx } = reading;
    await findGroup(reading, groupId);
    const where = { patientGroupId: groupId, date: toDateColumn(date) };
    const rows = await tx.advice.findMany({ where, orderBy: { version: "desc" }, omit: { inputs: true } });
    const hospitals = await loadHospitals(reading);
    const inForce = await authorityInForce(reading, groupId, date);
    const authorities: AuthorityRecord[] = [];
    for (const id of new Set([...(inForce ? [inForce.id] : []), ...rows.map(({ authorityId }) => authorityId)])) {
      authorities.push(toAuthorityRecord(await findAuthority(reading, id), hospitalNames(hospitals)));
    }
    return {
      authorities,
      hospitals,
      versions: rows.map(toIssuedAdvice).map(toVersion),
      reports: toUnitReports(await tx.unitReport.findMany({ where, orderBy: { number: "asc" } })),
      transfers: await loadTransfers(reading, groupId, date, date),
    };
  },
);

/** One version with all that it was made from, so that anyone can make it again: `advise(request)` gives `advice`. */
export const exportAdvice = defineChange(
  { permission: "audit.read", input: z.object({ adviceId: z.uuid() }) },
  async (change, { adviceId: id }): Promise<Download> => {
    const row = found(await change.tx.advice.findFirst({ where: { id } }), "advice");
    const { date, version } = toIssuedAdvice(row);
    const inputs = frozenInputsSchema.parse(JSON.parse(row.inputs));
    const { request, intact: historyIntact } = await thaw(change, row.patientGroupId, inputs);
    const authority = await findAuthority(change, row.authorityId);
    const { name, hash, steps } = toAuthorityRecord(authority, hospitalNames(await loadHospitals(change)));
    const signatures = steps.flatMap(({ signature }) => signature ?? []);
    change.record({
      kind: "advice.exported",
      object: { id, name: nameOfAdvice(date, version) },
    });
    const file = { authority: { name, hash, signatures }, historyIntact, request, advice: JSON.parse(row.advice) };
    return { name: `advice-${date}-v${version}.json`, type: "application/json", body: JSON.stringify(file) };
  },
);
