import { dateOfStep, type Hospital, type Problem, stepsOn, type Transfer, transfersLeft } from "@surgeplan/domain";
import { kilometresBetween } from "../distance.ts";
import { eachDay, sum } from "./series.ts";

export interface TransferScore {
  /** By hospital, in the problem's order, and day. */
  sent: number[][];
  received: number[][];
  cost: number;
  changeCost: number;
}

const routeKey = (from: string, to: string): string => JSON.stringify([from, to]);
const routeDayKey = ({ day, from, to }: Omit<Transfer, "patients">): string => JSON.stringify([day, from, to]);

/** One entry for each route and day, however many rows the plan spreads it over. */
function merge(transfers: Transfer[]): Map<string, Transfer> {
  const merged = new Map<string, Transfer>();
  for (const transfer of transfers) {
    const key = routeDayKey(transfer);
    merged.set(key, { ...transfer, patients: transfer.patients + (merged.get(key)?.patients ?? 0) });
  }
  return merged;
}

export function scoreTransfers(problem: Problem, transfers: Transfer[], faults: string[]): TransferScore {
  const { hospitals, days } = problem;
  const zeros = (): number[][] => hospitals.map(() => eachDay(days, () => 0));
  const merged = merge(transfers);
  const score = { sent: zeros(), received: zeros(), cost: 0, changeCost: changeCost(problem, merged) };
  const places = new Map(hospitals.map(({ id }, place) => [id, place]));
  const termsOf = routeTerms(problem);
  for (const { day, from, to, patients } of merged.values()) {
    const sender = places.get(from);
    const receiver = places.get(to);
    const whole = Number.isInteger(patients) && patients > 0 && Number.isInteger(day);
    if (sender === undefined || receiver === undefined || !whole || day < 0 || day >= days) {
      faults.push(`The transfer of ${patients} from ${from} to ${to} on day ${day} does not fit this problem`);
      continue;
    }
    const terms = termsOf(hospitals[sender]!, hospitals[receiver]!);
    if (!terms || patients > terms.limit) {
      const cause = terms ? `over the route's limit of ${terms.limit}` : "which is not an allowed route";
      faults.push(`On ${dateOfStep(problem, day)}, ${from} sends ${patients} to ${to}, ${cause}`);
    }
    score.sent[sender]![day]! += patients;
    score.received[receiver]![day]! += patients;
    score.cost += patients * (terms?.cost ?? 0);
  }
  const total = sum(score.sent.map(sum));
  const most = problem.transfers?.maxTotal ?? Infinity;
  const left = transfersLeft(problem) ?? Infinity;
  if (total > left) {
    const limit = left < most ? `the ${left} left of a running total of ${most}` : `the limit of ${most}`;
    faults.push(`${total} transfers are over ${limit}`);
  }
  faults.push(...ignoredOverrides(problem, merged));
  return score;
}

function routeTerms({
  transfers: rules,
}: Problem): (from: Hospital, to: Hospital) => { cost: number; limit: number } | undefined {
  const listed = rules?.routes && new Map(rules.routes.map((route) => [routeKey(route.from, route.to), route]));
  return (from, to) => {
    const route = listed?.get(routeKey(from.id, to.id));
    const km = kilometresBetween(from, to);
    if (!rules || from === to || (listed && !route) || km > (rules.maxKm ?? Infinity)) return undefined;
    return {
      cost: (route?.cost ?? rules.cost) + km * (rules.costPerKm ?? 0),
      limit: route?.maxPerDay ?? rules.maxPerRouteDay ?? Infinity,
    };
  };
}

function* ignoredOverrides(problem: Problem, transfers: Map<string, Transfer>): Generator<string> {
  for (const override of problem.overrides ?? []) {
    if (override.kind === "noReceiving") {
      const barred = new Set(stepsOn(problem, override.first, override.last));
      for (const { day, from, to } of transfers.values()) {
        if (to !== override.hospital || !barred.has(day)) continue;
        yield `On ${dateOfStep(problem, day)}, ${from} sends patients to ${to}, which is barred from receiving`;
      }
    } else if (override.kind === "transfer") {
      const { from, to, date, patients } = override;
      const sent = transfers.get(routeDayKey({ day: stepsOn(problem, date, date)[0]!, from, to }))?.patients ?? 0;
      if (sent !== patients) yield `On ${date}, ${from} sends ${sent} to ${to}, where ${patients} were fixed`;
    }
  }
}

function changeCost({ adopted }: Problem, transfers: Map<string, Transfer>): number {
  if (!adopted) return 0;
  const covered = [...transfers.values()].filter(({ day }) => day < adopted.days);
  const undone = adopted.transfers.map((transfer) => ({ ...transfer, patients: -transfer.patients }));
  const differences = [...merge([...covered, ...undone]).values()];
  return adopted.transferChangeCost * sum(differences.map(({ patients }) => Math.abs(patients)));
}
