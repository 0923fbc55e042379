import { Prisma, type Row } from "@surgeplan/db";
import type { IsoDate } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { compareUnits, type UnitChange } from "./compare-units.ts";
import { type DataRef, loadUnits } from "./load-data.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { type VersionSummary, versionSummarySchema } from "./save-data-version.ts";

const VERSIONS_A_PAGE = 50;
const CORRECTIONS_SHOWN = 500;

export const versionInput = groupInput.extend({ version: z.coerce.number<number | string>().pipe(z.int32().min(1)) });

export interface Version {
  number: number;
  createdBy: string;
  createdAt: string;
  hasFile: boolean;
  summary: VersionSummary;
}

export interface AddedDays {
  hospital: string;
  days: number;
  first: IsoDate;
  last: IsoDate;
}

/** `null` is "not known". */
export interface ChangedFigure {
  date: IsoDate;
  hospital: string;
  measure: "admissions" | "census";
  before: number | null;
  after: number | null;
}

export interface VersionDetail extends Version {
  added: AddedDays[];
  /** The newest few hundred. */
  corrections: ChangedFigure[];
  correctionCount: number;
  units: UnitChange[];
}

function toVersion({ number, createdBy, createdAt, uploadId, summary }: Row.DataVersion): Version {
  return {
    number,
    createdBy,
    createdAt: createdAt.toISOString(),
    hasFile: uploadId !== null,
    summary: versionSummarySchema.parse(summary),
  };
}

export async function findVersion({ tx }: Reading, { groupId, version }: DataRef): Promise<Row.DataVersion> {
  return found(await tx.dataVersion.findFirst({ where: { patientGroupId: groupId, number: version } }), "data version");
}

/** Newest first. */
export const listVersions = defineRead(
  { permission: "data.read", input: groupInput.extend({ before: z.int32().optional() }) },
  async (reading, { groupId, before }): Promise<Version[]> => {
    await findGroup(reading, groupId);
    const rows = await reading.tx.dataVersion.findMany({
      where: { patientGroupId: groupId, number: { lt: before } },
      orderBy: { number: "desc" },
      take: VERSIONS_A_PAGE,
    });
    return rows.map(toVersion);
  },
);

/** A version's rows, each beside the row that it replaced. */
function besideEarlier({ groupId, version }: DataRef): Prisma.Sql {
  return Prisma.sql`
    SELECT * FROM (
      SELECT date, hospital, version, admissions, census,
        lag(admissions) OVER day AS old_admissions, lag(census) OVER day AS old_census
      FROM daily_count WHERE patient_group_id = ${groupId}::uuid AND version <= ${version}
        AND date >= (SELECT min(date) FROM daily_count WHERE patient_group_id = ${groupId}::uuid AND version = ${version})
      WINDOW day AS (PARTITION BY date, hospital ORDER BY version)
    ) history WHERE version = ${version}`;
}

export const getVersion = defineRead(
  { permission: "data.read", input: versionInput },
  async (reading, data): Promise<VersionDetail> => {
    const { tx } = reading;
    const version = toVersion(await findVersion(reading, data));
    const added = await tx.$queryRaw<AddedDays[]>`
      SELECT hospital, count(*)::int AS days, to_char(min(date), 'YYYY-MM-DD') AS first, to_char(max(date), 'YYYY-MM-DD') AS last
      FROM (${besideEarlier(data)}) c WHERE num_nonnulls(old_admissions, old_census) = 0
      GROUP BY hospital ORDER BY hospital`;
    const corrections = await tx.$queryRaw<(ChangedFigure & { total: number })[]>`
      SELECT to_char(date, 'YYYY-MM-DD') AS date, hospital, measure, before, after, count(*) OVER ()::int AS total
      FROM (${besideEarlier(data)}) c,
        LATERAL (VALUES ('admissions', old_admissions, admissions), ('census', old_census, census)) f (measure, before, after)
      WHERE num_nonnulls(old_admissions, old_census) > 0 AND before IS DISTINCT FROM after
      ORDER BY c.date DESC, hospital, measure LIMIT ${CORRECTIONS_SHOWN}`;
    return {
      ...version,
      added,
      corrections: corrections.map(({ total: _, ...figure }) => figure),
      correctionCount: corrections[0]?.total ?? 0,
      units: compareUnits(
        await loadUnits(reading, { ...data, version: data.version - 1 }),
        await loadUnits(reading, data),
      ),
    };
  },
);
