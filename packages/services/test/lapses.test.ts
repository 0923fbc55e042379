import { addDays } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { lapsesOn } from "../src/actions/lapses.ts";

const FIRST = "2026-01-01";
const OUTCOMES = { "+": { done: true }, "-": { done: false }, "?": null };

/** One action a day: + is recorded as done, - as not done, and ? is not recorded. */
const actions = (story) =>
  story.split(" ").map((word, day) => ({
    date: addDays(FIRST, day),
    hospital: "A",
    subject: "Recovery",
    kind: word.slice(0, -1),
    outcome: OUTCOMES[word.at(-1)],
  }));

test.each([
  ["prepare? open? close?", []],
  ["prepare- open?", [{ open: false, since: FIRST }]],
  ["prepare- open+", []],
  ["prepare+ open-", [{ open: false, since: "2026-01-02" }]],
  ["open- close-", []],
  ["open- close? open?", []],
  ["open+ close-", [{ open: true }]],
  ["close- prepare-", [{ open: true, since: FIRST }]],
  ["close- prepare? open?", []],
  ["send-", []],
])("after %s", (story, lapses) => {
  expect(lapsesOn(actions(story), "2026-01-09")).toMatchObject(lapses);
});

test("what was recorded of a later day changes nothing before it", () => {
  expect(lapsesOn(actions("prepare+ open-"), FIRST)).toEqual([]);
});
