import { describe, expect, test } from "vitest";
import { days, encounter, ndjson, records } from "./records.ts";

const THREE_NIGHTS = "10:1/1 11:0/1 12:0/1 13:0/0";
const stay = encounter("e1", "10 09:00", "13 09:00");
const partOf = { partOf: { reference: "Encounter/e1" } };
const parts = [
  encounter("p1", "10 09:00", "11 09:00", { ...partOf, location: [{ location: { display: "W1" } }] }),
  encounter("p2", "11 09:00", "13 09:00", { ...partOf, location: [{ location: { reference: "Location/bed" } }] }),
];
const bundle = (resources: object[]) => ({
  resourceType: "Bundle",
  entry: resources.map((resource) => ({ resource })),
});

describe("one stay, in whichever order", () => {
  const emergency = { class: { code: "EMER" } };
  const history = [{ ...emergency, period: { start: "2026-01-09T22:00:00+01:00", end: "2026-01-10T02:00:00+01:00" } }];
  const version = (versionId: string) => ({ meta: { versionId } });

  test.each([
    ["with its parts", [stay, ...parts]],
    ["as parts alone", parts],
    ["as parts of an emergency visit", [encounter("e1", "09 22:00", "13 09:00", emergency), ...parts]],
    ["after a change of class", [encounter("e1", "09 22:00", "13 09:00", { classHistory: history })]],
    ["in two versions", [encounter("e1", "10 09:00", undefined, version("1")), { ...stay, ...version("2") }]],
    ["with dates alone", [encounter("e1", "2026-01-10", "2026-01-13")]],
    ...["cancelled", "entered-in-error", "planned"].map((status) => [
      `beside one that is ${status}`,
      [stay, { ...stay, id: "e2", status }],
    ]),
    ["beside the parts of one in error", [{ ...stay, id: "e2" }, { ...stay, status: "entered-in-error" }, ...parts]],
    [
      "beside an outpatient and a Patient",
      [stay, { ...stay, id: "e2", class: { code: "AMB" } }, { resourceType: "Patient" }],
    ],
  ])("%s", async (_, resources) => {
    expect(days(await records(ndjson(resources)))).toBe(THREE_NIGHTS);
    expect(days(await records(ndjson(resources.toReversed())))).toBe(THREE_NIGHTS);
  });
});

test("one with no end is still in a bed, and draws a warning if it is marked as finished", async () => {
  const open = encounter("e2", "12 09:00");
  for (const status of ["in-progress", "finished"]) {
    const read = await records(ndjson([stay, { ...open, status }]));
    expect(days(read)).toBe("10:1/1 11:0/1 12:1/2 13:0/1");
    expect(read.warnings.join().includes("marked as finished with no period.end")).toBe(status === "finished");
  }
});

test("Organizations and Locations name the hospital and the ward", async () => {
  const sites = ndjson([
    { resourceType: "Organization", id: "h", name: "South", identifier: [{ system: "urn:ods", value: "S1" }] },
    {
      resourceType: "Organization",
      id: "d",
      name: "Medicine",
      type: [{ coding: [{ code: "dept" }] }],
      partOf: { reference: "Organization/h" },
    },
    { resourceType: "Location", id: "icu", name: "ICU" },
    {
      resourceType: "Location",
      id: "bed",
      name: "Bed 4",
      physicalType: { coding: [{ code: "bd" }] },
      partOf: { reference: "Location/icu" },
    },
  ]);
  for (const reference of [
    "Organization/d",
    "https://ehr.example/fhir/Organization/h/_history/2",
    "Organization?identifier=urn:ods|S1",
  ]) {
    const encounters = ndjson([{ ...stay, serviceProvider: { reference } }, ...parts]);
    const [icu] = (await records([encounters, sites], { wards: [{ group: "ICU", wards: ["ICU"] }] })).groups!;
    expect([icu!.counts[0]!.hospital, days(icu)]).toEqual(["South", "10:0/0 11:1/1 12:0/1 13:0/0"]);
  }
  const unnamed = await records(ndjson([{ ...stay, serviceProvider: { reference: "Organization/h" } }]));
  expect(unnamed.warnings.join()).toContain("Add the file of Organizations");
});

test.each([
  ["a Bundle", JSON.stringify(bundle([stay]))],
  ["an indented Bundle", JSON.stringify(bundle([stay]), null, 2)],
  ["a Bundle on one long line", JSON.stringify(bundle([...Array(3000).fill({ resourceType: "Patient" }), stay]))],
  ["a Bundle on each line", ndjson([bundle(parts), bundle([stay])])],
  ["one indented resource", JSON.stringify(stay, null, 2)],
  ["an array", JSON.stringify([stay], null, 2)],
  ["Windows line ends and a mark", `\uFEFF${ndjson([stay, stay]).replaceAll("\n", "\r\n")}`],
])("%s", async (_, text) => {
  expect(days(await records(text))).toBe(THREE_NIGHTS);
});

const named = { ...stay, subject: { display: "SECRET" } };
test.each([
  [ndjson([stay, named]).slice(0, -3), "its last line is incomplete"],
  [JSON.stringify(bundle([stay, named]), null, 2).slice(0, -1), "cut short"],
  [`${ndjson([stay])}{SECRET\n${ndjson([stay])}`, "line 2: this is not valid JSON"],
  [ndjson([stay, { ...stay, resourceType: "ENCOUNTER" }]), "line 2: this is not a FHIR resource"],
  [ndjson([{ ...stay, status: "SECRET" }]), "line 1: this is not a FHIR R4 Encounter (status:"],
  [ndjson([{ ...stay, period: "SECRET" }]), "line 1: this is not a FHIR R4 Encounter (period:"],
  [ndjson([{ ...stay, class: { code: "AMB" } }]), "These classes of patient were not counted: AMB"],
])("a refusal names its cause and repeats nothing (%#)", async (text, cause) => {
  const { message } = await records(text).catch((error) => error);
  expect(message).toContain(cause);
  expect(message).not.toContain("SECRET");
});

describe("beside one stay", () => {
  const STILL_IN = "10:2/2 11:0/2 12:0/2 13:0/1";
  const subject = (id: number) => ({ subject: { reference: `Patient/${id}` } });
  const ending = (end: string | null, status = "in-progress") =>
    encounter("e2", undefined, undefined, { status, period: { start: "2026-01-10T09:00:00+01:00", end } });
  const beside = (other: object) => records(ndjson([{ ...stay, ...subject(1) }, other]));

  test.each([
    ["an expected end", ending("2026-01-20")],
    ["an end of null", ending(null)],
    ["an empty end", ending("")],
    ...["9999-12-31T00:00:00Z", "2099-12-31", "1900-01-01"].map((end) => [`an end of ${end}`, ending(end, "unknown")]),
    [
      "a newborn's, which is part of the mother's",
      encounter("e2", "10 10:00", undefined, { ...partOf, ...subject(2) }),
    ],
  ])("another with %s is still in a bed", async (_, other) => {
    expect(days(await beside(other))).toBe(STILL_IN);
  });

  test("one that is still marked as in progress has ended, if its end is past", async () => {
    expect(days(await beside(ending("2026-01-12")))).toBe("10:2/2 11:0/2 12:0/1 13:0/0");
  });

  test.each([
    ["an unknown class", encounter("e2", "10 09:00", undefined, { class: { code: "I" } }), "were not counted: I."],
    ["another patient's with its id", encounter("e1", "11 09:00", undefined, subject(2)), "id of another patient's"],
  ])("%s draws a warning", async (_, other, warning) => {
    expect((await beside(other)).warnings.join()).toContain(warning);
  });
});

test("a time in another class is not counted, in whichever order the history is", async () => {
  const classHistory = ["IMP", "OBSENC", "IMP"].map((code, day) => ({
    class: { code },
    period: { start: `2026-01-${10 + day}T09:00:00+01:00`, end: `2026-01-${11 + day}T09:00:00+01:00` },
  }));
  for (const history of [classHistory, classHistory.toReversed()]) {
    expect(days(await records(ndjson([{ ...stay, classHistory: history }])))).toBe("10:1/1 11:0/0 12:0/1 13:0/0");
  }
});

test("a search's results without their last page draw a warning", async () => {
  const first = JSON.stringify({ ...bundle([stay]), link: [{ relation: "next", url: "page-2" }] });
  const last = JSON.stringify(bundle([{ ...stay, id: "e2" }]));
  expect((await records(first)).warnings.join()).toContain("next page");
  expect((await records([first, last])).warnings.join()).not.toContain("next page");
});
