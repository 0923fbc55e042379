import { addDays, type DailyCount } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import { describe, expect, it } from "vitest";
import { sum } from "../../forecasting/test/wards.ts";
import { advise, type Morning, type ReplayedWay, replay, replaySchema } from "../src/index.ts";

const region = syntheticRegion({ seed: 3, today: "2026-02-01", historyDays: 70, futureDays: 14 });
const start = "2026-01-11";
const days = 28;
const rules = { transfers: { cost: 2, maxTotal: 40, maxPerHospitalDay: 3 } };
const settings = { start, days, policy: "adaptive" as const, shortageCost: 10, rules };
const units = region.units.map((unit) => ({ ...unit, open: unit.level === 0 }));
const only = ["plan", "rule", "margin"] as const;

const mornings: Morning[] = [];
const whole = await replay(
  { counts: region.counts, units, settings, only },
  { onMorning: (one) => mornings.push(one) },
);
const asked = whole.ways[0]!;

function upTo({ decisions }: ReplayedWay, day: number) {
  const cut = (rows: Record<string, Record<string, number[]>>) =>
    Object.values(rows).flatMap((own) => Object.values(own).map((row) => row.slice(0, day + 1)));
  return { usable: cut(decisions!.usable), preparing: cut(decisions!.preparing) };
}

describe("a replay of the morning advice", () => {
  it("gives each way's decisions and loss, and still opens without them", () => {
    expect(whole.ways.map(({ label }) => label)).toEqual(["Morning advice", "90/70 rule", "Margin rule"]);
    expect(replaySchema.parse(JSON.parse(JSON.stringify(whole)))).toEqual(whole);
    const stored = whole.ways.map(({ loss: _loss, decisions: _decisions, ...way }) => way);
    expect(replaySchema.parse({ start, days, ways: stored, warnings: [] }).ways).toHaveLength(3);
    for (const { decisions, loss, transfers, patientDaysWithoutBed } of whole.ways) {
      const paid = units
        .filter(({ level }) => level > 0)
        .map(({ hospital, unit, unitDayCost, conversionCost }) => {
          const usable = decisions!.usable[hospital]![unit]!;
          const reserved = usable.filter(
            (open, day) => open || usable[day - 1] || decisions!.preparing[hospital]![unit]![day],
          );
          return (
            reserved.length * unitDayCost +
            usable.filter((open, day) => open && !usable[day - 1]).length * conversionCost
          );
        });
      expect(loss).toBeCloseTo(sum(paid) + 2 * transfers + 10 * patientDaysWithoutBed);
    }
    expect(asked.openings).toBeGreaterThan(0);
    expect(asked.transfers).toBeGreaterThan(0);
  });

  it.each([9, 17])("decides day %i and all before it without any count from that day on", async (day) => {
    const changed = (count: DailyCount) => ({
      ...count,
      admissions: 3 * count.admissions!,
      census: 2 * count.census! + 9,
    });
    const counts = region.counts.map((count) => (count.date >= addDays(start, day) ? changed(count) : count));
    const other = await replay({ counts, units, settings, only });
    for (const [w, way] of whole.ways.entries()) expect(upTo(other.ways[w]!, day)).toEqual(upTo(way, day));
    const orders = ({ decisions }: ReplayedWay) => decisions!.transfers.filter((order) => order.day <= day);
    expect(orders(other.ways[0]!)).toEqual(orders(asked));
    expect(upTo(other.ways[0]!, day + 3)).not.toEqual(upTo(asked, day + 3));
  });

  it("is what advise says when it is given that morning's state", async () => {
    expect(mornings.at(-1)!.transfers.length).toBeGreaterThan(0);
    for (const { day, date, units: states, transfers } of mornings.filter((one) => one.day % 3 === 0)) {
      const advice = await advise({
        counts: region.counts.filter((count) => count.date < date),
        units,
        settings: { shortageCost: 10, rules, lastDate: addDays(start, days - 1) },
        state: { units: states.flat(), transfers, countsShowTransfers: false },
      });
      const { usable, preparing, transfers: orders } = asked.decisions!;
      for (const { hospital, unit, status } of advice.unitsTomorrow) {
        expect([usable[hospital]![unit]![day], preparing[hospital]![unit]![day]]).toEqual([
          +(status === "open"),
          +(status === "preparing"),
        ]);
      }
      expect(advice.orders.map(({ reason: _, ...order }) => ({ day, ...order }))).toEqual(
        orders.filter((order) => order.day === day),
      );
    }
  });
});
