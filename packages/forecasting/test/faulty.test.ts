import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { filledAdmissions } from "../src/history/gaps.ts";
import type { History } from "../src/history/history.ts";
import { mendHistory } from "../src/index.ts";
import { seededRandom } from "../src/math/random.ts";
import { REPORTING_FAULTS, steadyHistory, withFault } from "../src/synthetic/faulty.ts";
import { offBy, repeat, sum } from "./wards.ts";

const seeds = await fc.sample(fc.nat(), { seed: 1, numRuns: 40 });
const histories = seeds.map(steadyHistory);
const lastFortnight = ({ hospitals }: History) =>
  sum(hospitals.map(({ admissions }) => sum(filledAdmissions(admissions).slice(-14))));
/** A few late or repeated days at one small hospital cannot be told from chance. */
const LEAST_FOUND = { late: 0.15, repeated: 0.5 } as Record<string, number>;

describe("faults of random sizes and places, added to steady demand", () => {
  it.each(REPORTING_FAULTS)("finds and undoes %s", (kind) => {
    const random = seededRandom(2);
    const trials = histories.flatMap((clean) => {
      const faulty = withFault(clean, kind, random);
      return faulty ? [{ clean, hospital: faulty.hospital, mended: mendHistory(faulty.history) }] : [];
    });
    const found = trials.filter(({ hospital, mended }) =>
      mended.faults.some((fault) => fault.kind === kind && fault.hospital === hospital),
    );
    expect(found.length / trials.length).toBeGreaterThan(LEAST_FOUND[kind] ?? 0.75);
    for (const { clean, hospital, mended } of found) {
      const { admissions } = mended.history.hospitals.find(({ id }) => id === hospital)!;
      if (kind === "false-zeros") expect(admissions.slice(-7)).toEqual(repeat(Number.NaN, 7));
      else expect(offBy(lastFortnight(mended.history), lastFortnight(clean))).toBeLessThan(0.2);
      expect(mended.warnings.join()).toContain(`"${hospital}"`);
    }
  });

  it("raises next to no alarms without them", () => {
    expect(histories.filter((history) => mendHistory(history).warnings.length > 0).length).toBeLessThanOrEqual(1);
  });
});
