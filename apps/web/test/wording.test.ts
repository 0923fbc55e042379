import { expect, test } from "vitest";
import { describeStanding } from "~/features/approval/wording.ts";
import { describeEvent, factsOf } from "~/features/audit/event-facts.ts";
import { describeReading } from "~/features/data/import/describe-reading.ts";
import { MAIN_ROLES, OTHER_ROLES } from "~/features/data/import/kinds.ts";
import { couldBeShorter, shortName } from "~/features/data/short-name.ts";
import { describeVersion } from "~/features/data/wording.ts";
import { describeLikelyCourse, doubtAbout, hasNowhereToDivert } from "~/features/morning/wording.ts";

test.each([
  [340, 25, "340 is 315 more than on 3 Jan. Is that right?"],
  [2, 25, "2 is 23 fewer than on 3 Jan. Is that right?"],
  [120, 210, "120 is 90 fewer than on 3 Jan. Is that right?"],
  [9, 2, undefined],
  [240, 210, undefined],
])("a census of %i after %i", (typed, patients, question) => {
  expect(doubtAbout(typed, { date: "2027-01-03", patients })).toBe(question);
});

test("the headline names each hospital that is likelier than not to run out", () => {
  const chances = Object.entries({ A: 0.69, B: 0.34, C: 0.2 }).map(([hospital, chanceOfRunningOut]) => ({
    hospital,
    chanceOfRunningOut,
  }));
  expect(describeLikelyCourse({ shortages: [{ hospital: "C" }] }, chances, String)).toContain("run out at C and A in");
  expect(describeLikelyCourse({ shortages: [] }, chances.slice(1), String)).toContain("no hospital is likely");
});

test("a hospital with an order still ahead of it is not told that it has nowhere to divert", () => {
  const blocked = { reached: true, applies: false };
  expect(hasNowhereToDivert([blocked, blocked])).toBe(true);
  expect(hasNowhereToDivert([blocked, { reached: false, applies: false }])).toBe(false);
  expect(hasNowhereToDivert([])).toBe(false);
});

test("the history says what was reported of a unit", () => {
  const event = { kind: "unit.reported", after: { kind: "open", unit: "Annex", done: false } };
  expect(describeEvent(event)).toBe("reported that “Open Annex” cannot be done at");
  expect(describeEvent({ ...event, kind: "unit.report-taken-back" })).toMatch(
    /^took back the report that “Open Annex”/,
  );
});

test.each([
  [{ status: "draft" }, /^A draft changes nothing/],
  [{ status: "submitted", awaiting: { signatures: 2, hospitals: [] } }, "Needs 2 signatures."],
  [{ status: "submitted", awaiting: { signatures: 1, hospitals: ["A", "B"] } }, "Needs a signature for A and B."],
  [
    { status: "submitted", awaiting: { signatures: 2, hospitals: ["A"] } },
    "2 signatures, among them a signature for A",
  ],
  [{ status: "adopted", inForce: { from: "2026-03-01", until: "2026-03-08" } }, "In force 1 Mar to 8 Mar 2026."],
  [{ status: "adopted" }, "in force on no day"],
  [{ status: "rejected" }, "Not in force."],
])("the standing of %j", (proposal, words) => {
  expect(describeStanding(proposal)).toMatch(words);
});

test("an event's before and after stand side by side, in words", () => {
  const event = {
    before: { roles: ["planner", "viewer"], sendsMail: true },
    after: { roles: [], rules: { overrides: [{ maxTotal: null }] } },
  };
  expect(factsOf(event)).toEqual([
    { label: "roles", before: "planner, viewer", after: "none" },
    { label: "sends mail", before: "yes", after: undefined },
    { label: "rules › overrides › 1 › max total", before: undefined, after: "none" },
  ]);
  expect(factsOf({})).toEqual([]);
});

test.each([
  ["BARTS HEALTH NHS TRUST", "Barts Health"],
  ["THE NEWCASTLE UPON TYNE HOSPITALS NHS FOUNDATION TRUST", "The Newcastle upon Tyne Hospitals"],
  ["GUY'S AND ST THOMAS' (EAST/WEST)", "Guy's and St Thomas' (East/West)"],
  ["Klinikum Nürnberg gGmbH", "Klinikum Nürnberg"],
  ["UCLH", "UCLH"],
])("%s is shortened to %s", (name, short) => {
  expect(shortName(name)).toBe(short);
});

test("only a long name that has a shorter form is offered one", () => {
  const names = [
    "BARTS HEALTH NHS TRUST",
    "Royal Free London NHS Foundation Trust",
    "A hospital with a very long name indeed",
  ];
  expect(names.map((name) => couldBeShorter({ name }))).toEqual([false, true, false]);
});

test("a version says what it changed, and leaves out what it did not", () => {
  const supplements = [{ kind: "forecast", name: "Hub", removed: true }];
  expect(describeVersion({ added: 1, corrected: 0, supplements })).toBe(
    "1 hospital-day added and the outside forecast “Hub” removed",
  );
  expect(describeVersion({ added: 0, corrected: 0, units: 12, supplements: [] })).toBe("A list of 12 units");
});

test("a reading says how the file was understood, and counts the tables that it does not name", () => {
  const tables = ["A", "B", "C", "D", "E", "F"].map((sheet) => ({ sheet, headerRow: 2 }));
  const understanding = { layout: "long", dateOrder: "day-first", encoding: "windows-1252" };
  const said = describeReading({ understanding, tables, settings: { options: { addUp: ["ward"] } } });
  for (const part of [
    "the sheet “D”, headings in row 2 and 2 more",
    "day first",
    "windows-1252",
    "“ward” are added up",
  ]) {
    expect(said).toContain(part);
  }
  expect(describeReading({ understanding: null })).toMatch(/first guess/);
});

test("no kind of file offers a column twice", () => {
  for (const [kind, main] of Object.entries(MAIN_ROLES)) {
    expect(OTHER_ROLES[kind].filter((role) => main.includes(role))).toEqual([]);
  }
});
