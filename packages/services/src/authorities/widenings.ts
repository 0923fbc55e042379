import type { Terms } from "./terms.ts";

export interface Widening {
  limit: "units" | "transfers";
  /** Completes "It would help to …". */
  text: string;
  terms: Terms;
}

function doubled(limit: number | undefined): number | undefined {
  return limit === undefined ? undefined : Math.max(1, 2 * limit);
}

function moreUnits(terms: Terms): Widening | undefined {
  if (terms.maxLevel === undefined && terms.barredUnits.length === 0) return undefined;
  return { limit: "units", text: "allow every unit", terms: { ...terms, maxLevel: undefined, barredUnits: [] } };
}

function moreTransfers(terms: Terms): Widening | undefined {
  const { transfers } = terms.rules;
  const widened = (text: string, wider: NonNullable<typeof transfers>): Widening => ({
    limit: "transfers",
    text,
    terms: { ...terms, rules: { ...terms.rules, transfers: wider } },
  });
  if (!transfers) return widened("allow transfers", { cost: 0 });
  const limits = {
    maxTotal: doubled(transfers.maxTotal),
    maxPerHospitalDay: doubled(transfers.maxPerHospitalDay),
    maxPerRouteDay: doubled(transfers.maxPerRouteDay),
  };
  if (Object.values(limits).every((limit) => limit === undefined)) return undefined;
  return widened("double the limits on transfers", { ...transfers, ...limits });
}

/** The amendments that are worth trying when beds may run out. */
export function widenings(terms: Terms): Widening[] {
  return [moreUnits(terms), moreTransfers(terms)].filter((widening) => widening !== undefined);
}
