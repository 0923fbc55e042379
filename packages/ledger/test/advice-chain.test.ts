import { expect, test } from "vitest";
import { AdviceChain } from "../src/advice-chain.ts";
import { canonicalJson, sha256 } from "../src/canonical.ts";

const limits = { model: "combined", lastDate: "2026-03-31", maxLevel: 1, rules: {} };
const terms = { ...limits, barredUnits: [{ hospital: "A", unit: "Barred" }] };
const termsHash = sha256(canonicalJson(terms));
const date = "2026-01-15";

function adopt(chain: AdviceChain, id: string, from: string) {
  chain.followAuthority("authority.drafted", id, { groupId: "G", terms, termsHash });
  chain.followAuthority("authority.approved", id, { signature: { hash: termsHash } });
  chain.followAuthority("authority.adopted", id, { inForce: { from, until: limits.lastDate } });
}

/** What the verifier says of advice under the first authority, made with these overrides. */
function verdict(chain: AdviceChain, overrides: object[]) {
  const units = Object.entries({ Barred: 1, Annex: 1, Tent: 2 }).map(([unit, level]) => ({
    hospital: "A",
    unit,
    level,
  }));
  const inputs = JSON.stringify({ settings: { ...limits, rules: { overrides } }, units, state: { date } });
  const facts = { groupId: "G", date, version: 1, authorityId: "first", dataVersion: 1 };
  const issued = chain.readIssue("id", { ...facts, termsHash, inputsHash: sha256(inputs), adviceHash: sha256("{}") });
  if (typeof issued === "string") return issued;
  return chain.checkStored(issued, { type: "advice", id: "id", ...facts, inputs, advice: "{}" });
}

const forced = (kind: string, unit: string, day = date) => ({ kind, hospital: "A", unit, first: day, last: day });
const barred = forced("shut", "Barred");
const OUTSIDE = "was made outside the signed limits";

test.each([
  ["a unit that cannot be stood down", [barred, forced("open", "Annex")], undefined],
  ["a barred unit left free", [], OUTSIDE],
  ["a barred unit shut on another day", [forced("shut", "Barred", "2026-01-16")], OUTSIDE],
  ["a unit above the signed level forced open", [barred, forced("open", "Tent")], OUTSIDE],
  ["beds that no list has", [barred, { ...forced("beds", "Annex"), beds: 99 }], OUTSIDE],
])("overrides may only narrow the terms: %s", (_, overrides, expected) => {
  const chain = new AdviceChain();
  adopt(chain, "first", "2026-01-01");
  expect(verdict(chain, overrides)).toBe(expected);
});

test("an authority that was to be replaced later loses its days to a third that starts sooner", () => {
  const chain = new AdviceChain();
  adopt(chain, "first", "2026-01-01");
  chain.followAuthority("authority.superseded", "first", { from: "2026-01-30" });
  adopt(chain, "second", "2026-01-30");
  chain.followAuthority("authority.superseded", "second", { from: "2026-01-10" });
  adopt(chain, "third", "2026-01-10");
  expect(verdict(chain, [barred])).toContain("was not in force");
});
