import { expect, test } from "vitest";
import { formatFew, formatInstant, formatList, formatNumber } from "../src/index.ts";

test("an instant is on each health system's own clock", () => {
  const inZone = (timeZone) => formatInstant("2026-03-08T00:05:00Z", timeZone);
  expect(["UTC", "America/Los_Angeles", "UTC"].map(inZone)).toEqual([
    "8 Mar 2026, 00:05",
    "7 Mar 2026, 16:05",
    "8 Mar 2026, 00:05",
  ]);
});

test("numbers lose their decimals from 1,000 up", () => {
  expect([formatNumber(12.345, 2), formatNumber(12.345), formatNumber(1234.5, 2)]).toEqual(["12.35", "12", "1,235"]);
});

test("lists are given whole or cut short", () => {
  const wards = ["A", "B", "C"];
  expect([formatList(wards), formatFew(wards, 3), formatFew(wards, 1)]).toEqual([
    "A, B and C",
    "A, B, C",
    "A and 2 more",
  ]);
});
