import { expect, test } from "vitest";
import { hospitalMorning } from "../src/mornings/hospital-morning.ts";

const date = "2027-01-04";
const advised = (hospital, census, chanceOfFilling) => ({
  hospital,
  latest: { date, census },
  actions: [],
  outlook: [{ date, census: { middle: census, high: census }, openUnits: [], chanceOfFilling }],
});
const advice = {
  hospitals: [advised("Busy", 30, 0), advised("Near", 19, 0.4), advised("Quiet", 5, 0.01), advised("Roomy", 8, 0)],
  orders: [
    { from: "Busy", to: "Quiet", above: 32, below: 10 },
    { from: "Busy", to: "Roomy", above: 30, below: 10 },
    { from: "Busy", to: "Near", above: 30, below: 19 },
    { from: "Near", to: "Roomy", above: 20, below: 10 },
    { from: "Quiet", to: "Roomy", above: 12, below: 10 },
  ],
  shortages: [],
};
const morningOf = (code) =>
  hospitalMorning({ date, advice, settings: {}, nameOf: String }, code, { units: [], counts: [], unstaffedBeds: 0 });

test("an order applies once its sender has reached its number, while its receiver is under its own", () => {
  expect(morningOf("Busy").advised.sends).toMatchObject([
    { applies: false },
    { to: "Roomy", applies: true },
    { to: "Near", reached: true, applies: false },
  ]);
});

test("a receiver is told only of the hospitals that may well send today", () => {
  expect(morningOf("Roomy").advised.likelySenders).toEqual(["Busy", "Near"]);
  expect(morningOf("Quiet").advised.likelySenders).toEqual([]);
});
