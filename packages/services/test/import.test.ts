import { createHash } from "node:crypto";
import { template } from "@surgeplan/formats";
import { expect, test } from "vitest";
import * as data from "../src/data/index.ts";
import { loadSupplements } from "../src/data/load-supplements.ts";
import { HEADER, importHere, newDesk } from "./import-steps.ts";
import { install, newHealthSystem, saveData, unit } from "./installation.ts";

// A process for each of these fifty jobs would add a minute. The REST and browser tests import through a worker.
const { platform, asOwner } = await install({ worker: false });
const { planner } = await newHealthSystem(platform);

const filesOf = ({ groupId }) =>
  asOwner(
    "SELECT name FROM upload WHERE patient_group_id = $1 UNION ALL SELECT name FROM import_draft WHERE patient_group_id = $1",
    [groupId],
  );

test("a bad row is named, and its file cannot be confirmed", async () => {
  const desk = await newDesk(planner, importHere);
  const draft = await desk.drop([HEADER, "2026-01-01,A,1,10", "2026-01-02,A,several,11"]);
  expect(draft.review.obstacle.message).toMatch(/counts\.csv.*row 3.*admissions/);
  await expect(desk.confirm(draft)).rejects.toMatchObject({ code: "conflict" });
  await data.discardDraft(planner, { draftId: draft.id });
  expect(await data.getGroupData(planner, desk)).toMatchObject({ version: 0, dates: null });
  expect(await filesOf(desk)).toEqual([]);
});

test("a correction is shown, then makes a version that leaves the old one whole; a repeat makes none", async () => {
  const desk = await newDesk(planner, importHere);
  await desk.load([HEADER, "2026-01-01,01,1,10", "2026-01-02,01,,11"]);
  const lines = [HEADER, "2026-01-01,01,,10", "2026-01-02,01,2,12", "2026-01-03,01,0,9"];
  const draft = await desk.drop(lines);
  const day = { date: "2026-01-02", hospital: "01" };
  const changes = {
    added: [{ hospital: "01", days: 1, first: "2026-01-03", last: "2026-01-03" }],
    corrections: [
      { ...day, measure: "admissions", before: null, after: 2 },
      { ...day, measure: "census", before: 11, after: 12 },
    ],
  };
  expect(draft.review.counts).toMatchObject({ ...changes, unchanged: 1 });
  expect(await desk.counts()).toEqual(["2026-01-01,01,1,10", "2026-01-02,01,,11"]);

  await desk.confirm(draft);
  const second = { groupId: desk.groupId, version: 2 };
  const sha256 = createHash("sha256").update(lines.join("\n")).digest("hex");
  expect(await data.getVersion(planner, second)).toMatchObject({
    ...changes,
    createdBy: "planner",
    summary: { sha256 },
  });
  expect(Buffer.from((await data.downloadSource(planner, second)).body).toString()).toBe(lines.join("\n"));
  expect(await desk.counts(1)).toEqual(["2026-01-01,01,1,10", "2026-01-02,01,,11"]);
  expect(await desk.counts(2)).toEqual(["2026-01-01,01,1,10", "2026-01-02,01,2,12", "2026-01-03,01,0,9"]);

  expect(await desk.load(lines)).toMatchObject({ changed: false, version: 2 });
  expect(await filesOf(desk)).toHaveLength(2);
});

test("answers, columns, the choice of hospitals and their matches are remembered for tomorrow's file", async () => {
  const desk = await newDesk(planner, importHere);
  await saveData(planner, desk.groupId, { units: [unit("N1", "ICU", 10, 0)] });
  const header = "Date,Site,Admissions,Census,Ventilated";
  const asked = await desk.drop([header, "03/04/2026,North,1,10,4", "03/04/2026,Elsewhere,2,20,5"], {
    name: "sitrep 2026-04-03.csv",
  });
  const dayFirst = asked.review.obstacle.question.choices.find(({ answer }) => answer.dateOrder === "day-first");
  const settled = await desk.revise(asked, {
    options: { ...dayFirst.answer, columns: { census: "Ventilated" }, hospitals: ["North"] },
    matches: [{ id: "North", code: "N1" }],
  });
  await expect(desk.confirm(asked)).rejects.toThrow("read again since you saw it");
  await desk.confirm(settled);

  const tomorrow = await desk.drop([`${header},Staff`, "05/04/2026,North,3,11,6,9", "05/04/2026,Elsewhere,2,20,5,9"], {
    name: "sitrep 2026-04-05.csv",
  });
  expect(tomorrow.review).toMatchObject({ remembered: true, obstacle: null });
  await desk.confirm(tomorrow);
  expect(await desk.counts()).toEqual(["2026-04-03,N1,1,4", "2026-04-05,N1,3,6"]);
});

test("whose file it was is not assumed of another file with the same columns", async () => {
  const desk = await newDesk(planner, importHere);
  const lines = ["date,admissions,census", "2026-01-01,1,10"];
  await desk.confirm(await desk.revise(await desk.drop(lines, { name: "ward1.csv" }), { options: { hospital: "W1" } }));
  expect((await desk.drop(lines, { name: "ward1 (2).csv" })).review.hospitals).toMatchObject([{ code: "W1" }]);
  expect((await desk.drop(lines, { name: "ward2.csv" })).review.obstacle.question.text).toMatch(/hospital/);
});

test("a hospital is matched by its name, a wide file is narrowed to ours, and two cannot become one", async () => {
  const desk = await newDesk(planner, importHere);
  await data.saveHospitals(planner, {
    hospitals: [{ code: "SM", name: "St. Mary's", latitude: null, longitude: null }],
  });
  await saveData(planner, desk.groupId, { units: [unit("SM", "ICU", 10, 0)] });
  const draft = await desk.drop([HEADER, "2026-01-01,ST MARYS,1,10", "2026-01-01,X,2,20", "2026-01-01,__proto__,3,30"]);
  expect(draft.review.hospitals.filter(({ chosen }) => chosen)).toMatchObject([{ id: "ST MARYS", code: "SM" }]);
  const clash = await desk.revise(draft, { options: {}, matches: [{ id: "X", code: "SM" }] });
  expect(clash.review.obstacle.message).toMatch('"ST MARYS" and "X" are both matched to "SM"');
});

test.each([undefined, "covariates"])(
  "a list of patients sent as %s is refused, and nothing of it is kept",
  async (kind) => {
    const desk = await newDesk(planner, importHere);
    const lines = [
      "patient id,hospital,admitted,discharged",
      "Zelda77,A,2026-01-01,2026-01-04",
      "Zelda78,A,2026-01-02,",
    ];
    expect((await desk.drop(lines, { kind })).failure).toMatch(/lists patients/);
    expect(await filesOf(desk)).toEqual([]);
    for (const table of ["job", "audit_event", "import_mapping"])
      expect(await asOwner(`SELECT FROM ${table} t WHERE t::text LIKE '%Zelda%'`)).toEqual([]);
  },
);

test("a file that nobody confirms is removed after a day, and no sooner", async () => {
  const desk = await newDesk(planner, importHere);
  const [old] = await Promise.all(
    ["old.csv", "new.csv"].map((name) => desk.drop([HEADER, "2026-01-01,A,1,1"], { name })),
  );
  const [{ hours }] = await asOwner(
    "SELECT round(extract(epoch FROM expires_at - $2) / 3600)::int AS hours FROM import_draft WHERE id = $1",
    [old.id, platform.now()],
  );
  expect(hours).toBe(24);
  await asOwner("UPDATE import_draft SET expires_at = now() - interval '1 second' WHERE id = $1", [old.id]);
  await data.removeExpiredDrafts(platform);
  expect(await filesOf(desk)).toEqual([{ name: "new.csv" }]);
});

test("every template loads unchanged, and forecast inputs are listed and can be removed", async () => {
  const desk = await newDesk(planner, importHere);
  for (const kind of ["history", "units", "hospitals", "stay-table", "forecast", "covariates"]) {
    const { name, text } = template(kind, "2026-03-08");
    // Any table of dates and figures could be covariates, so only they must be named.
    const draft = await desk.drop([text], { name, kind: kind === "covariates" ? kind : undefined });
    expect(draft.review).toMatchObject({ obstacle: null, settings: { kind } });
    await desk.confirm(draft);
  }
  const { version, units, hospitals } = await data.getGroupData(planner, desk);
  expect(units).toHaveLength(3);
  expect(hospitals).toContainEqual(expect.objectContaining({ name: "Example South Infirmary", latitude: 51.4 }));

  await desk.load(["date,temperature", "2026-03-08,2"], { kind: "covariates" });
  await data.removeSupplement(planner, { groupId: desk.groupId, kind: "covariates", name: "community_cases" });
  await data.removeSupplement(planner, { groupId: desk.groupId, kind: "stay", name: "" });
  expect(await data.getSupplements(planner, desk)).toMatchObject([
    { kind: "covariates", name: "temperature", holds: "6 Mar to 8 Mar 2026, for every hospital" },
    { kind: "forecast", name: "forecast-template" },
  ]);
  expect((await desk.read(loadSupplements)).stay).toBeUndefined();
  expect(await desk.read(loadSupplements, version)).toMatchObject({ stay: { from: "table" }, covariates: [{}, {}] });
});

test("two files of one covariate that are read at the same time both count", async () => {
  const { groupId } = await newDesk(planner, importHere);
  const push = (row) =>
    data.pushFile(planner, { groupId, name: "a.csv", kind: "covariates", bytes: Buffer.from(`date,cases\n${row}`) });
  const [slow, quick] = [await push("2026-01-01,5"), await push("2026-01-02,6")];
  await importHere(planner, slow.jobId, () => importHere(planner, quick.jobId));
  expect(await data.getSupplements(planner, { groupId })).toMatchObject([
    { holds: "1 Jan to 2 Jan 2026, for every hospital" },
  ]);
});

test("a note that is cut short in a warning, in the middle of a character, can still be stored", async () => {
  const desk = await newDesk(planner, importHere);
  const { summary } = await desk.load([HEADER, "2026-01-01,A,1,10", `${"x".repeat(79)}🛏 beds`]);
  expect(summary.warnings.join()).toMatch(/row 3: skipped/);
});

test("a hospital keeps its name through files of counts and units, and only a list of hospitals changes it", async () => {
  const desk = await newDesk(planner, importHere);
  const nameAfter = async (kind, ...lines) => {
    await desk.load(lines, { kind });
    return (await data.getGroupData(planner, desk)).hospitals.find(({ code }) => code === "RX").name;
  };
  const units = "hospital,hospital name,unit,beds";
  expect(await nameAfter("units", units, "RX,Short,ICU,10")).toBe("Short");
  expect(await nameAfter("units", units, "RX,A VERY LONG NAME,ICU,12")).toBe("Short");
  expect(await nameAfter("history", `${HEADER},hospital name`, "2026-01-13,RX,1,9,A VERY LONG NAME")).toBe("Short");
  expect(await nameAfter("hospitals", "hospital,name", "RX,New")).toBe("New");
});

test("lengths of stay that come with a browser's counts are stored with them", async () => {
  const desk = await newDesk(planner, importHere);
  const stay = { hospital: "A", days: 3, open: false };
  await desk.load([HEADER, "2026-01-01,A,2,2"], { stayLengths: [{ ...stay, stays: 2 }] });
  expect((await desk.read(loadSupplements)).stay).toEqual({ from: "list", stays: [stay, stay] });
});
