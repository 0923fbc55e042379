import { formatCount, formatDates, formatList, formatNumber, formatPercent, type NameOf } from "@surgeplan/domain";
import { USUAL_PRICES } from "@surgeplan/planning/schemas";
import type { Terms } from "@surgeplan/services/authorities";

export const USUAL_SHORTAGE = `as bad as ${USUAL_PRICES.shortage} empty surge beds`;
export const USUAL_TRANSFER = `as bad as ${USUAL_PRICES.transfer} empty surge beds`;

function describeUnits({ maxLevel, barredUnits, rules }: Terms, nameOf: NameOf): string {
  const levels = maxLevel === 0 ? "Baseline units only" : `Units up to surge level ${maxLevel}`;
  const barred = barredUnits.map(({ hospital, unit }) => `${unit} at ${nameOf(hospital)}`);
  return [
    `${maxLevel === undefined ? "Every unit" : levels}${barred.length > 0 ? `, except ${formatList(barred)}` : ""}.`,
    rules.keepBaselineOpen ? "Baseline units stay open." : "Baseline units may be stood down.",
    rules.ordered && "They open in order.",
    rules.wholeLevels && "A level opens as a whole.",
  ]
    .filter(Boolean)
    .join(" ");
}

function describeTransfers({ rules: { transfers }, acceptance }: Terms, nameOf: NameOf): Record<string, string> {
  if (!transfers) return { Transfers: "None." };
  const { maxTotal, maxPerHospitalDay, maxPerRouteDay, maxKm, routes, cost, costPerKm } = transfers;
  const limits = [
    maxTotal !== undefined && `${formatNumber(maxTotal)} in all`,
    maxPerHospitalDay !== undefined && `${maxPerHospitalDay} from one hospital in a day`,
    maxPerRouteDay !== undefined && `${maxPerRouteDay} on one route in a day`,
  ].filter((limit) => limit !== false);
  const listed = routes?.map(
    ({ from, to, maxPerDay }) =>
      `${nameOf(from)} to ${nameOf(to)}${maxPerDay === undefined ? "" : ` (${maxPerDay} a day)`}`,
  );
  const prices = [
    cost > 0 ? `Each costs ${formatNumber(cost, 2)}.` : `Each is ${USUAL_TRANSFER}.`,
    costPerKm && `Each km costs ${formatNumber(costPerKm, 2)}.`,
  ];
  return {
    Transfers: [limits.length > 0 ? `At most ${formatList(limits)}.` : "No limit.", ...prices]
      .filter(Boolean)
      .join(" "),
    Routes: `${listed ? listed.join("; ") || "None" : "Every route"}${maxKm === undefined ? "" : `, up to ${maxKm} km`}.`,
    Acceptance: `${formatPercent(acceptance)} of transfers are taken to be accepted, until it has been measured.`,
  };
}

function describeMethod({ model, stay }: Terms): string {
  const stays =
    stay.from === "mean"
      ? `stays of ${formatCount(stay.meanDays, "day")}`
      : `stays from the ${stay.from === "history" ? "history" : "imported table"}`;
  return `Each morning, the least expected cost over the ${model} forecast, with ${stays}.`;
}

/** All that a signer agrees to, by heading. */
export function describeTerms(terms: Terms, nameOf: NameOf): Record<string, string> {
  const { firstDate, lastDate, shortageCost, rules } = terms;
  const price =
    shortageCost === undefined
      ? `is ${USUAL_SHORTAGE}`
      : `costs ${formatNumber(shortageCost, 2)}, in the terms of the units' costs`;
  const spare = rules.bufferBeds > 0 ? `, with ${formatCount(rules.bufferBeds, "bed")} kept free` : "";
  return {
    Dates: formatDates(firstDate, lastDate),
    Units: describeUnits(terms, nameOf),
    Occupancy: `Up to ${formatPercent(rules.maxOccupancy)} of open beds${spare}.`,
    ...describeTransfers(terms, nameOf),
    "A missing bed": `One patient without a bed for a day ${price}.`,
    Method: describeMethod(terms),
  };
}
