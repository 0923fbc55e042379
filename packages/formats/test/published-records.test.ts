// The expected counts come from the few plain lines here, which share nothing with the readers.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRecords } from "../src/index.ts";
import { inMemory } from "../src/records/record-file.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;
const path = (name: string) => join(reference!, "data/as-published/records", name);
const file = (name: string) => inMemory({ name, bytes: readFileSync(path(name)) });
const dateOf = (stamp = "") => stamp.replace(/^(\d{4})-?(\d\d)-?(\d\d).*/, "$1-$2-$3");

function expectCountsOf(stays: { hospital: string; from: string; to: string }[], counts) {
  const wrong = counts.filter(({ date, hospital, admissions, census }) => {
    const own = stays.filter((stay) => stay.hospital === hospital && stay.from <= date);
    const inBed = own.filter(({ to }) => to === "" || to > date);
    return admissions !== own.filter(({ from }) => from === date).length || census !== inBed.length;
  });
  expect(wrong).toEqual([]);
  expect(counts.reduce((sum, { admissions }) => sum + admissions, 0)).toBe(stays.length);
}

function admissionsIn(name: string) {
  return readFileSync(path(name), "utf8")
    .split("MSH|")
    .filter((message) => message.includes("|ADT^A01"))
    .map((message) => {
      const fields = (segment) =>
        message
          .split(/[\r\n]/)
          .find((line) => line.startsWith(segment))!
          .split("|");
      const [pv1, evn] = ["PV1", "EVN"].map(fields);
      const hospital = pv1![3]!.split("^")[3]?.split("&")[0] || message.split("|")[2]!;
      return { class: pv1![2], hospital, from: dateOf(pv1![44] || evn![6] || evn![2]), to: "" };
    })
    .filter((stay) => stay.class === "I");
}

describe.skipIf(!reference)("published records (skipped unless SURGEPLAN_REFERENCE_DIR is set)", () => {
  test("Synthea's bulk export", async () => {
    const stays = readFileSync(path("synthea-Encounter.ndjson"), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .filter((encounter) => encounter.class.code === "IMP")
      .map(({ serviceProvider, period }) => ({
        hospital: serviceProvider.display,
        from: dateOf(period.start),
        to: dateOf(period.end),
      }));
    const names = ["Encounter", "Location", "Organization"].map((type) => `synthea-${type}.ndjson`);
    expect(stays).toHaveLength(49);
    expectCountsOf(stays, (await readRecords(names.map(file))).counts);
  });

  test("Simulated Hospital's stream", async () => {
    const { counts, records, warnings } = await readRecords([file("simhospital.hl7")]);
    expect(admissionsIn("simhospital.hl7")).toHaveLength(400);
    expectCountsOf(admissionsIn("simhospital.hl7"), counts);
    expect(records.passedOver).toEqual({ "ORU^R01": 610, "MDM^T02": 2 });
    expect(warnings.join()).toContain("no stay ever ends");
  });

  test("each single ADT message gives its admission, if it is one, and none is unreadable", async () => {
    for (const name of readdirSync(path("adt")).map((one) => `adt/${one}`)) {
      const outcome = await readRecords([file(name)]).catch((error) => error);
      const admissions = admissionsIn(name);
      if (admissions.length > 0) expectCountsOf(admissions, outcome.counts);
      else if (!outcome.counts) expect(outcome.message).toMatch(/there is no inpatient stay in its 1 record\.[^\n]*$/);
    }
  });
});
