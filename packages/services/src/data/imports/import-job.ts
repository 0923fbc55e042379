import { isDeepStrictEqual } from "node:util";
import { BadInput, type DailyCount, type ListedHospital, type ListedUnit } from "@surgeplan/domain";
import type { InputFile } from "@surgeplan/formats";
import { canonicalJson } from "@surgeplan/ledger";
import { z } from "zod";
import type { Change, Reading } from "../../access/transaction.ts";
import { found } from "../../access/use-case.ts";
import { defineJobKind } from "../../jobs/job-kind.ts";
import { compareUnits } from "../compare-units.ts";
import { changedHospitals, type KnownHospital, loadHospitals, storeHospitals } from "../hospitals.ts";
import { latestData, loadUnits } from "../load-data.ts";
import { listSupplements, type Supplement, storedAs } from "../load-supplements.ts";
import { holdLatestData, type SavedData, saveDataVersion } from "../save-data-version.ts";
import { summariseSupplement } from "../supplements.ts";
import { countChanges } from "./count-changes.ts";
import { extendCovariates } from "./extend-covariates.ts";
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
  stored: { hospitals: KnownHospital[]; units: ListedUnit[] };
}

export interface ImportContent {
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

/** The draft's review, unless the file has since been read in another way. */
function reviewWith(settings: ImportSettings, text: string | null): Review | undefined {
  const review = parseReview(text);
  return review && canonicalJson(review.settings) === canonicalJson(settings) ? review : undefined;
}

async function completeReview(reading: Reading, groupId: string, { review, content }: ImportOutput): Promise<Review> {
  const latest = await latestData(reading, groupId);
  const stored = content.supplements.length ? await listSupplements(reading, latest) : [];
  return {
    ...review,
    counts: content.counts && !review.obstacle ? await countChanges(reading, latest, content.counts) : null,
    units: content.units ? compareUnits(await loadUnits(reading, latest), content.units) : [],
    hospitalDetails: changedHospitals(await loadHospitals(reading), content.hospitals),
    supplements: extendCovariates(stored, content.supplements).map((supplement) => {
      const old = storedAs(stored, supplement);
      const effect = isDeepStrictEqual(old, supplement) ? "same" : old ? "changed" : "new";
      return { ...summariseSupplement(supplement), effect };
    }),
  };
}

async function save(
  change: Change,
  groupId: string,
  { draftId, settings, step }: ImportRequest,
  { review, content }: ImportOutput,
): Promise<SavedData> {
  if (review.obstacle) {
    const advice = step === "feed" && review.obstacle.question;
    throw new BadInput(review.obstacle.message + (advice ? " (Answer once on the Data page; it is remembered.)" : ""));
  }
  const latest = await holdLatestData(change, groupId);
  const {
    name,
    sha256,
    review: seen,
  } = found(
    await change.tx.importDraft.findFirst({
      where: { id: draftId },
      select: { name: true, sha256: true, review: true },
    }),
    "import",
  );
  await storeHospitals(change, changedHospitals(await loadHospitals(change), content.hospitals));
  if (step === "confirm") await rememberMapping(change, groupId, { id: draftId, name }, review);
  const changes =
    content.counts && (reviewWith(settings, seen)?.counts ?? (await countChanges(change, latest, content.counts)));
  const warnings = [...review.warnings, ...(changes?.quality ?? []).map(({ message }) => message)];
  // Only now, with the data held, so that a file stored while this one was read is not overwritten.
  const stored = content.supplements.length ? await listSupplements(change, latest) : [];
  const supplements = extendCovariates(stored, content.supplements);
  const source = { name, sha256, draftId };
  const saved = await saveDataVersion(change, groupId, { ...content, supplements, warnings, source });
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
    const draft = found(await reading.tx.importDraft.findFirst({ where: { id: draftId } }), "import");
    const latest = await latestData(reading, groupId);
    const review = step === "confirm" ? reviewWith(settings, draft.review) : undefined;
    return {
      step,
      reviewed: review && draft.reviewed ? { review, packed: draft.reviewed } : undefined,
      settings,
      file: { name: draft.name, bytes: draft.bytes },
      source: parseReview(draft.review)?.source,
      mappings: await loadMappings(reading, groupId),
      stayLengths: stayLengthsSchema.parse(draft.stayLengths ?? []),
      stored: { hospitals: await loadHospitals(reading), units: await loadUnits(reading, latest) },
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
