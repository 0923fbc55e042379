// Writes synthetic patients' records.

import { readRecords } from "../src/index.ts";
import { inMemory } from "../src/records/record-file.ts";
import { csv } from "./files.ts";

let control = 0;

/** "13 09:30" is that day of January 2026. Anything else is left as it is. */
const stamp = (time = "") => time.replace(/^(\d\d) (\d\d):(\d\d)$/, "202601$1$2$3");

function segment(name: string, fields: Record<number, string | undefined>) {
  const last = Math.max(...Object.keys(fields).map(Number));
  return [name, ...Array.from({ length: last }, (_, at) => fields[at + 1] ?? "")].join("|");
}

export function adt(trigger: string, at: string, given: Record<string, string | undefined> = {}) {
  const {
    visit = "V1",
    patient = "P1",
    class: patientClass = "I",
    ward = "W1",
    hospital = "North",
    sender = "PAS",
  } = given;
  const { recorded = at, name = "Doe^Jo", admitted, discharged, priorVisit, priorPatient } = given;
  return [
    `MSH|^~\\&|ADT|${sender}|||${stamp(recorded)}||ADT^${trigger}|${++control}|P|2.5`,
    segment("EVN", { 1: trigger, 2: stamp(recorded), 6: stamp(at) }),
    segment("PID", { 1: "1", 3: `${patient}^^^MRN`, 5: name }),
    ...(priorVisit || priorPatient ? [segment("MRG", { 1: priorPatient, 5: priorVisit })] : []),
    segment("PV1", {
      1: "1",
      2: patientClass,
      3: `${ward}^1^A^${hospital}`,
      19: visit,
      44: stamp(admitted),
      45: stamp(discharged),
    }),
    "",
  ].join("\r");
}

export function encounter(id: string, start?: string, end?: string, more = {}) {
  const time = (text?: string) => text?.replace(/^(\d\d) (\d\d:\d\d)$/, "2026-01-$1T$2:00+01:00");
  return {
    resourceType: "Encounter",
    id,
    status: end ? "finished" : "in-progress",
    class: { code: "IMP" },
    period: { start: time(start), end: time(end) },
    serviceProvider: { display: "North" },
    ...more,
  };
}

export const ndjson = (resources: object[]) => resources.map((resource) => `${JSON.stringify(resource)}\n`).join("");

export function records(texts: string | string[], options = {}) {
  return readRecords(
    [texts].flat().map((text) => inMemory(csv(text, "feed"))),
    options,
  );
}

/** Each day as its day of the month, admissions and census. */
export function days({ counts }) {
  return counts.map(({ date, admissions, census }) => `${date.slice(8)}:${admissions}/${census}`).join(" ");
}
