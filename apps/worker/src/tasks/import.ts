import { isDeepStrictEqual } from "node:util";
import { deflateSync, inflateSync } from "node:zlib";
import { formatCount, LIMITS } from "@surgeplan/domain";
import { isStayList } from "@surgeplan/formats/stays";
import type { FileHospital, FileReview, ImportContent, ImportInput, ImportSettings } from "@surgeplan/services/data";
import { gatherContent } from "./import/gather-content.ts";
import { findClash, likelyChoice, matchHospitals } from "./import/match-hospitals.ts";
import { type Attempt, patientRowsRefusal, readFile } from "./import/read-file.ts";
import { nameWithoutDates, recallSettings, sourceOf } from "./import/recall-mapping.ts";
import type { Task } from "./task.ts";

interface Settled extends Pick<FileReview, "source" | "remembered"> {
  attempt: Attempt;
  settings: ImportSettings;
}

function hospitalsOf({ content }: Attempt, settings: ImportSettings, { stored }: ImportInput): FileHospital[] {
  return matchHospitals(content?.understanding.hospitals ?? [], stored.hospitals, settings);
}

/** The first reading settles what it can alone: from the last such file, and from the hospitals that have units. */
async function readFirstTime(input: ImportInput): Promise<Settled> {
  const { file, settings: given, mappings, stored } = input;
  const plain = await readFile(file, given.kind, given.options);
  // The history reader refuses patients' rows itself. Other readers do not, and a workbook has sheets that go unread.
  const cleared = plain.kind === "history" && plain.content?.understanding.sheets.length === 0;
  if (!cleared && (await isStayList(file))) throw patientRowsRefusal(file);
  const source = sourceOf(file.name, plain);
  const recalled = recallSettings(mappings, source, given, plain);
  const withUnits = new Set(stored.units.map(({ hospital }) => hospital));
  const narrows = !recalled && plain.kind !== "units" && plain.kind !== "hospitals";
  const hospitals = narrows ? likelyChoice(hospitalsOf(plain, given, input), withUnits) : undefined;
  const settings = recalled ?? (hospitals ? { ...given, options: { ...given.options, hospitals } } : given);
  const same = (settings.kind ?? plain.kind) === plain.kind && isDeepStrictEqual(settings.options, given.options);
  const attempt = same ? plain : await readFile(file, settings.kind ?? plain.kind, settings.options);
  return { attempt, settings, source, remembered: recalled !== undefined };
}

async function settle(input: ImportInput): Promise<Settled> {
  const { file, settings, source } = input;
  if (!source) return readFirstTime(input);
  return { attempt: await readFile(file, settings.kind, settings.options), settings, source, remembered: false };
}

function findObstacle(name: string, hospitals: FileHospital[], { counts, units }: ImportContent): string | undefined {
  if (counts?.length === 0) return `${name}: every figure is missing`;
  if (units && units.length > LIMITS.units) return `${name}: the list is over the limit of ${LIMITS.units} units`;
  return findClash(hospitals);
}

/** What a review shows at a glance, a version's record and a feed's answer must say in words. */
function unseenChoices(name: string, hospitals: FileHospital[], { options }: ImportSettings): string[] {
  const leftOut = hospitals.filter(({ chosen }) => !chosen).length;
  return [
    ...(options.dateOrder ? [`${name}: dates were read ${options.dateOrder}`] : []),
    ...(leftOut ? [`${name}: ${leftOut} of its ${formatCount(hospitals.length, "hospital")} left out`] : []),
    ...hospitals
      .filter(({ id, code, chosen }) => chosen && id !== code)
      .map(({ id, code }) => `${name}: "${id}" was matched to "${code}"`),
  ];
}

function pack(content: ImportContent): Uint8Array<ArrayBuffer> {
  return new Uint8Array(deflateSync(JSON.stringify(content), { level: 1 }));
}

function unpack(packed: Uint8Array): ImportContent {
  return JSON.parse(inflateSync(packed).toString());
}

export const importTask: Task<"import"> = async (input) => {
  const { file, step, reviewed } = input;
  if (reviewed) {
    const { review, packed } = reviewed;
    const warnings = [...review.warnings, ...unseenChoices(file.name, review.hospitals, review.settings)];
    return { review: { ...review, warnings }, content: unpack(packed) };
  }
  const { attempt, settings, ...origin } = await settle(input);
  const { kind, tables, content: read } = attempt;
  const hospitals = hospitalsOf(attempt, settings, input);
  const name = kind === "forecast" ? (settings.name ?? nameWithoutDates(file.name).slice(0, 120).trim()) : undefined;
  // Guesses become settings, so that confirming stores exactly what was reviewed.
  const guessed = hospitals.filter(({ id, code }) => id !== code && !settings.matches.some((one) => one.id === id));
  const matches = [...settings.matches, ...guessed.map(({ id, code }) => ({ id, code }))];
  const known = { ...origin, settings: { ...settings, kind, name, matches }, tables, hospitals };
  if (!read) {
    const review = { ...known, obstacle: attempt.obstacle, understanding: null, warnings: [] };
    return { review, content: { hospitals: [], supplements: [] } };
  }

  const content = gatherContent(read, hospitals, name ?? "", input);
  const message = findObstacle(file.name, hospitals, content);
  const { tables: _tables, hospitals: _hospitals, ...understanding } = read.understanding;
  const review = {
    ...known,
    understanding,
    obstacle: message ? { message, question: null } : null,
    warnings: [...read.warnings, ...(step === "review" ? [] : unseenChoices(file.name, hospitals, settings))],
  };
  return { review, content, packed: step === "review" && content.counts ? pack(content) : undefined };
};
