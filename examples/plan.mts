// Plans from the two files beside it, in a project that has installed Surgeplan: npx node plan.mts
import { advise, forecast, planScenario, readHistory, readUnitList, replay, scorePlan } from "surgeplan";

const { counts } = await readHistory("history.csv");
const { units } = await readUnitList("units.csv");
const rules = { keepBaselineOpen: true, transfers: { cost: 1, maxTotal: 20 } };

const outlook = await forecast({ counts, settings: { days: 14 } });
console.log(`A forecast as of ${outlook.asOf}, with ${outlook.warnings.length} warnings`);

const { problem, plan } = await planScenario({
  data: { counts, units },
  settings: { demand: { from: "forecast" }, days: 14, rules, work: 0.2 },
  forecast: outlook,
});
const { cost, surgeBedDays, transfers } = scorePlan(problem, plan);
console.log(
  `A plan from ${problem.start}: cost ${cost.toFixed(0)}, ${surgeBedDays} surge bed-days, ${transfers} transfers`,
);
for (const [hospital, rows] of Object.entries(plan.usable)) {
  for (const [unit, days] of Object.entries(rows)) console.log(`  ${days.join("")}  ${hospital}, ${unit}`);
}

const advice = await advise({ counts, units, settings: { rules } });
console.log(`The advice for ${advice.date} has ${advice.orders.length} standing orders`);

const lastWeek = await replay({ counts, units, settings: { policy: "adaptive", start: "2026-01-05", days: 7 } });
for (const { label, patientDaysWithoutBed } of lastWeek.ways) {
  console.log(`${label}: ${patientDaysWithoutBed.toFixed(0)} patient-days without a bed`);
}
