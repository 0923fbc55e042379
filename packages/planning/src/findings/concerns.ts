// A plan can keep every rule, be proven the best, and still ask for something that nobody would want.
import { type Decisions, formatCount, type Hospital, type Problem } from "@surgeplan/domain";
import { at, times, total } from "@surgeplan/forecasting/math";
import { named } from "@surgeplan/forecasting/wording";
import { type HospitalScore, type Score, scorePlan } from "@surgeplan/solver/score";

/** Fitted stays always differ a little. Below this share of the moved patients' bed-days, the difference is let be. */
const NOTABLY_SHORTER_STAY = 0.1;

function sentToFull(expected: Score): string[] {
  const sentWithoutBed = ({ received, census, usableBeds }: HospitalScore): number =>
    total(received.filter((_, day) => at(census, day) >= at(usableBeds, day) + 1));
  const full = expected.hospitals.filter((hospital) => sentWithoutBed(hospital) > 0);
  if (full.length === 0) return [];
  const patients = formatCount(total(full.map(sentWithoutBed)), "patient");
  return [
    `This plan sends ${patients} to ${named(full.map(({ id }) => id))} on days when no bed is free there. That moves the shortage, and finds nobody a bed.`,
  ];
}

/** By day, how many more of a hospital's beds would be filled if those it receives kept the sender's stay. */
function longerStays({ days, hospitals }: Problem, { transfers }: Decisions, receiver: Hospital): number[] {
  const more = times(days, () => 0);
  for (const { day: arrival, from, patients } of transfers.filter(({ to }) => to === receiver.id)) {
    const kept = hospitals.find(({ id }) => id === from)?.stay;
    for (let day = arrival; day < days; day++) {
      const age = day - arrival;
      more[day] = at(more, day) + patients * ((kept?.[age] ?? 0) - (receiver.stay?.[age] ?? 0));
    }
  }
  return more;
}

function restsOnShorterStays(problem: Problem, plan: Decisions, score: Score): string[] {
  const more = problem.hospitals.map((hospital) => longerStays(problem, plan, hospital));
  const movedBedDays = total(
    plan.transfers.map(({ day, from, patients }) => {
      const stay = problem.hospitals.find(({ id }) => id === from)?.stay ?? [];
      return patients * total(stay.slice(0, problem.days - day));
    }),
  );
  if (total(more.flat()) <= NOTABLY_SHORTER_STAY * movedBedDays) return [];

  const hospitals = problem.hospitals.map((hospital, h) => ({
    ...hospital,
    carryover: more[h]?.map((patients, day) => patients + (hospital.carryover?.[day] ?? 0)),
  }));
  const ifStayIsKept = scorePlan({ ...problem, hospitals }, plan);
  const added = Math.round(ifStayIsKept.shortagePatientDays - score.shortagePatientDays);
  if (added < 1) return [];
  const receivers = ifStayIsKept.hospitals.filter(
    ({ shortage }, h) => total(shortage) > total(score.hospitals[h]?.shortage ?? []),
  );
  return [
    `This plan counts on moved patients leaving sooner, because stays are shorter at ${named(receivers.map(({ id }) => id))}. If they stay as long as they would have at the sender, it is short of ${formatCount(added, "more bed-day")}.`,
  ];
}

function swapsBaselineForSurge(problem: Problem, score: Score): string[] {
  if (problem.keepBaselineOpen) return [];
  const swaps = ({ units }: HospitalScore, h: number): boolean => {
    const openAtStart = units.filter(({ level }, k) => level === 0 && problem.hospitals[h]?.units[k]?.open);
    const surge = units.filter(({ level }) => level > 0);
    return times(problem.days, (day) => day).some(
      (day) =>
        openAtStart.some(({ states, beds }) => states[day] !== "usable" && at(beds, day) > 0) &&
        surge.some(({ states }) => states[day] === "usable"),
    );
  };
  const swapping = score.hospitals.filter(swaps).map(({ id }) => id);
  if (swapping.length === 0) return [];
  return [
    `This plan shuts baseline units at ${named(swapping)} while surge units there are open, because that costs less. To prevent it, keep baseline units open (--keep-baseline-open).`,
  ];
}

/** `expected` is the score without the spare beds that a limit on risk poses as patients. */
export function concernsAbout(problem: Problem, plan: Decisions, score: Score, expected = score): string[] {
  return [
    ...sentToFull(expected),
    ...restsOnShorterStays(problem, plan, score),
    ...swapsBaselineForSurge(problem, score),
  ];
}
