import { isDeepStrictEqual } from "node:util";
import {
  BadInput,
  type Covariate,
  type DailyCount,
  dateIn,
  type IsoDate,
  type ListedHospital,
  type ListedUnit,
} from "@surgeplan/domain";
import type { InputFile } from "@surgeplan/formats";
import { canonicalJson } from "@surgeplan/ledger";
import { z } from "zod";
import type { Change, Reading } from "../../access/transaction.ts";
import { found } from "../../access/use-case.ts";
import { defineJobKind } from "../../jobs/job-kind.ts";
import { compareUnits } from "../compare-units.ts";
import { changedHospitals, type KnownHospital, loadHospitals, storeHospitals } from "../hospitals.ts";
import { latestData, loadCounts, loadUnits } from "../load-data.ts";
import { listSupplements, loadSupplements, type Supplement } from "../load-supplements.ts";
import { holdLatestData, type SavedData, saveDataVersion, storedAs } from "../save-data-version.ts";
import { summariseSupplement } from "../supplements.ts";
import { loadMappings, rememberMapping } from "./mappings.ts";
import {
  type FileReview,
  type ImportSettings,
  importSettingsSchema,
  type Mapping,
  type Review,
  type StayLengths,
  stayLengthsSchema,
} from "./review.ts";

const requestSchema = z.object({
  draftId: z.uuid(),
  settings: importSettingsSchema,
  /** "review" stores only how the file was understood. "feed" saves it with nobody to review it. */
  step: z.enum(["review", "confirm", "feed"]),
});
export type ImportRequest = z.output<typeof requestSchema>;

export interface ImportInput {
  step: ImportRequest["step"];
  file: InputFile;
  settings: ImportSettings;
  /** Set once the file has been read before. */
  source: FileReview["source"] | undefined;
  /** Set when confirming counts that were reviewed with these very settings. */
  reviewed: { review: FileReview; packed: Uint8Array } | undefined;
  mappings: Mapping[];
  stayLengths: StayLengths;
  stored: { hospitals: KnownHospital[]; units: ListedUnit[]; counts: DailyCount[]; covariates: Covariate[] };
  today: IsoDate;
}

export interface ImportContent {
  /** Left out of a review, which needs only what they would change. */
  counts?: DailyCount[];
  units?: ListedUnit[];
  hospitals: ListedHospital[];
  supplements: Supplement[];
}

export interface ImportOutput {
  review: FileReview;
  content: ImportContent;
  /** From a review of counts: its whole content, to be handed back on confirming. */
  packed?: Uint8Array<ArrayBuffer>;
}

/** A draft lives for a day and was written by `completeReview`, so its shape is taken on trust. */
export function parseReview(text: string | null): Review | null {
  return text === null ? null : JSON.parse(text);
}

async function completeReview(reading: Reading, groupId: string, { review, content }: ImportOutput): Promise<Review> {
  const latest = await latestData(reading, groupId);
  const stored = content.supplements.length ? await listSupplements(reading, latest) : [];
  return {
    ...review,
    units: content.units ? compareUnits(await loadUnits(reading, latest), content.units) : [],
    hospitalDetails: changedHospitals(await loadHospitals(reading), content.hospitals),
    supplements: content.supplements.map((supplement) => {
      const old = storedAs(stored, supplement);
      const effect = isDeepStrictEqual(old, supplement) ? "same" : old ? "changed" : "new";
      return { ...summariseSupplement(supplement), effect };
    }),
  };
}

async function save(
  change: Change,
  groupId: string,
  { draftId, step }: ImportRequest,
  { review, content }: ImportOutput,
): Promise<SavedData> {
  if (review.obstacle) {
    const advice = step === "feed" && review.obstacle.question;
    throw new BadInput(review.obstacle.message + (advice ? " (Answer once on the Data page; it is remembered.)" : ""));
  }
  await holdLatestData(change, groupId);
  const { name, sha256 } = found(
    await change.tx.importDraft.findFirst({ where: { id: draftId }, select: { name: true, sha256: true } }),
    "import",
  );
  await storeHospitals(change, changedHospitals(await loadHospitals(change), content.hospitals));
  if (step === "confirm") await rememberMapping(change, groupId, { id: draftId, name }, review);
  const warnings = [...review.warnings, ...(review.counts?.quality ?? []).map(({ message }) => message)];
  const saved = await saveDataVersion(change, groupId, { ...content, warnings, source: { name, sha256, draftId } });
  await change.tx.importDraft.deleteMany({ where: { id: draftId } });
  return saved;
}

/** Files are read by the worker, so that a large one cannot stall other people's pages. */
export const importJob = defineJobKind({
  name: "import",
  title: "an import",
  lane: "quick",
  request: requestSchema,
  async prepare(reading, { groupId, request: { draftId, settings, step } }): Promise<ImportInput> {
    const { tx, platform } = reading;
    const draft = found(await tx.importDraft.findFirst({ where: { id: draftId } }), "import");
    const { timeZone } = await tx.healthSystem.findFirstOrThrow({ where: { id: reading.healthSystemId } });
    const latest = await latestData(reading, groupId);
    const review = parseReview(draft.review);
    const unchanged = step === "confirm" && review && canonicalJson(review.settings) === canonicalJson(settings);
    return {
      step,
      reviewed: unchanged && draft.reviewed ? { review, packed: draft.reviewed } : undefined,
      settings,
      file: { name: draft.name, bytes: draft.bytes },
      source: review?.source,
      mappings: await loadMappings(reading, groupId),
      stayLengths: stayLengthsSchema.parse(draft.stayLengths ?? []),
      stored: {
        hospitals: await loadHospitals(reading),
        units: await loadUnits(reading, latest),
        counts: await loadCounts(reading, latest),
        covariates: (await loadSupplements(reading, latest)).covariates,
      },
      today: dateIn(timeZone, platform.now()),
    };
  },
  async store(change, { id, groupId, request }, output: ImportOutput): Promise<object> {
    if (request.step !== "review") return save(change, groupId, request, output);
    const review = JSON.stringify(await completeReview(change, groupId, output));
    await change.tx.importDraft.updateMany({
      where: { id: request.draftId },
      data: { jobId: id, review, reviewed: output.packed ?? null },
    });
    return {};
  },
  async discard({ tx }, { request }): Promise<void> {
    // A file that has been reviewed stays, so that the person can try again.
    await tx.importDraft.deleteMany({ where: { id: request.draftId, review: null } });
  },
});
