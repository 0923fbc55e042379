import { expect, test } from "vitest";
import { addDays, dateIn, datesFrom, daysBetween, isoDateSchema } from "../src/index.ts";

test("counts days across a leap day and a clock change", () => {
  expect(addDays("2024-02-28", 2)).toBe("2024-03-01");
  expect(daysBetween("2026-03-07", "2026-03-09")).toBe(2);
  expect(datesFrom("2025-12-31", 2)).toEqual(["2025-12-31", "2026-01-01"]);
});

test("today depends on the hospital's time zone", () => {
  const instant = new Date("2026-03-08T03:00:00Z");
  expect(dateIn("America/Los_Angeles", instant)).toBe("2026-03-07");
  expect(dateIn("Pacific/Auckland", instant)).toBe("2026-03-08");
});

test("refuses a date that does not exist", () => {
  expect(isoDateSchema.safeParse("2026-02-29").success).toBe(false);
});
