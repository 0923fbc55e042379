import { expect, test } from "vitest";
import { dateScale, levelColour, levelName, onAxis, rowAxis, todayMark } from "~/charts/scales.ts";
import { paths } from "~/shell/paths.ts";

test("an address names all that it shows, escaped, and nothing that is unset", () => {
  const to = paths("north");
  expect([to.today(), to.today("g"), to.plan("r", "risk")]).toEqual([
    "/s/north",
    "/s/north?group=g",
    "/s/north/plans/r/risk",
  ]);
  expect(to.download("brief.pdf", { hospital: "A&E #1", date: undefined, page: 0 })).toBe(
    "/api/files/north/brief.pdf?hospital=A%26E+%231&page=0",
  );
});

test("a day is drawn centred on its date in UTC, over a change of clocks too", () => {
  const { domain, ticks, tickFormat } = dateScale("2026-03-28", 3, 800);
  expect(domain.map((edge) => edge.toISOString())).toEqual(["2026-03-27T12:00:00.000Z", "2026-03-30T12:00:00.000Z"]);
  expect(ticks.map(tickFormat)).toEqual(["28 Mar", "29 Mar", "30 Mar"]);
});

test("a narrow chart labels whole weeks apart", () => {
  const { ticks } = dateScale("2026-01-01", 63, 320);
  expect(ticks).toEqual([0, 21, 42].map((days) => onAxis("2026-01-01", days)));
});

test("today is marked only within the chart", () => {
  const marked = (today) => todayMark(today, "2026-01-02", 2) !== null;
  expect(["2026-01-01", "2026-01-02", "2026-01-03", "2026-01-04"].map(marked)).toEqual([false, true, true, false]);
});

test("long names take at most two fifths of the width, and rows that share a name stay apart", () => {
  const rows = ["a", "b"].map((key) => ({ key, label: "x".repeat(200) }));
  expect(rowAxis(rows, 500)).toMatchObject({ marginLeft: 200, y: { domain: ["a", "b"] } });
});

test("any surge level has a name and a colour", () => {
  expect([levelName(0), levelName(9), levelColour(9)]).toEqual(["Baseline", "Surge level 9", levelColour(4)]);
});
