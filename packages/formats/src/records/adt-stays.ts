// From one visit's events to where its patient was, as an inpatient.
import type { Placement } from "../stays/stay-book.ts";
import { DAY_MINUTES, type Minute, NOON } from "../stays/wall-clock.ts";
import type { AdtEvent, Place } from "./adt-events.ts";

/** From `at` on, the patient is at `place`, as an inpatient or not. */
interface Step {
  at: Minute;
  place: Place;
  inpatient: boolean;
  isMove?: true;
}

export interface AdtStay {
  placements: Placement[];
  /** Its admission is among the messages, and is not merely known from later ones. */
  wasSeenToBegin: boolean;
}

const BEFORE_THE_RECORDS = Number.NEGATIVE_INFINITY;

/** One stay, as the messages so far tell it. A later message corrects an earlier one. */
class Episode {
  steps: Step[];
  wasSeenToBegin: boolean;
  /** The latest PV1-44 that was sent for the inpatient. */
  admitted: Minute | undefined;
  discharged: Minute | undefined;
  cancelledDischarge: Minute | undefined;

  constructor(first: Step, wasSeenToBegin: boolean) {
    this.steps = [first];
    this.wasSeenToBegin = wasSeenToBegin;
  }

  get current(): Step {
    return this.steps.reduce((latest, step) => (step.at >= latest.at ? step : latest));
  }

  /** Whether it had ended by `at`. A discharge that gives only its date may have been at any hour of that day. */
  hadEndedBy(at: Minute): boolean {
    if (this.discharged === undefined) return false;
    const midnight = this.discharged - NOON;
    const isDateOnly = midnight % DAY_MINUTES === 0;
    const stayedOvernight = this.steps.some((step) => step.inpatient && step.at < midnight);
    return isDateOnly && stayedOvernight ? at >= midnight : at > this.discharged;
  }

  noteAdmission({ admitted, inpatient = this.current.inpatient, action }: AdtEvent): void {
    const first = this.steps.findIndex((step) => step.inpatient);
    const isFirstSpell = first >= 0 && this.steps.slice(first).every((step) => step.inpatient);
    if (!inpatient || !isFirstSpell || admitted === undefined) return;
    // Some systems put the time of a move in PV1-44.
    if (action !== "move" || (this.admitted === undefined && !this.wasSeenToBegin)) this.admitted = admitted;
  }

  placements(): Placement[] {
    const steps = this.steps.toSorted((a, b) => a.at - b.at || 0);
    const first = steps.findIndex((step) => step.inpatient);
    // After a wait in the emergency department, PV1-44 may still be the time of arrival there.
    const arrived = steps[first - 1] ? (steps[0]?.at ?? BEFORE_THE_RECORDS) : BEFORE_THE_RECORDS;
    const placements: Placement[] = [];
    let known: Place | undefined;
    let time = BEFORE_THE_RECORDS;
    for (const [index, { at, place, inpatient }] of steps.entries()) {
      const hospital = place.isNamed || !known?.isNamed ? place.hospital : known.hospital;
      const ward = place.ward || (known?.ward ?? "");
      known = { hospital, ward, isNamed: place.isNamed || Boolean(known?.isNamed) };
      if (index < first || first < 0) continue;
      time = Math.max(
        time,
        index === first && this.admitted !== undefined && this.admitted > arrived ? this.admitted : at,
      );
      if (index > first && this.discharged !== undefined && time > this.discharged) break;
      const last = placements.at(-1);
      if (last) last.to ??= time;
      if (inpatient) placements.push({ hospital, ward, from: time, to: null });
    }
    const last = placements.at(-1);
    if (last && this.discharged !== undefined) last.to ??= Math.max(last.from, this.discharged);
    return placements;
  }
}

/** A visit's number can be used again, so it may hold several stays. */
class VisitHistory {
  readonly episodes: Episode[] = [];
  #episode: Episode | undefined;
  /** Why a message about a stay that has not begun does not imply one. */
  #notAdmitted: "expected" | "cancelled" | undefined;

  apply(event: AdtEvent): void {
    const { action, at, place } = event;
    if (action === "admit") this.#admit(event, event.admitted ?? at, event.inpatient ?? false);
    else if (action === "become-inpatient") this.#admit(event, at, event.inpatient ?? true);
    else if (action === "pre-admit") this.#notAdmitted ??= "expected";
    else if (action === "cancel-admission") this.#cancelAdmission();
    else {
      const episode = this.#episode ?? this.#infer(event);
      if (!episode) return;
      if (action === "move")
        episode.steps.push({ at, place, inpatient: event.inpatient ?? episode.current.inpatient, isMove: true });
      if (action === "become-outpatient") episode.steps.push({ at: event.discharged ?? at, place, inpatient: false });
      if (action === "discharge") episode.discharged = event.discharged ?? at;
      if (action === "update") update(episode, event);
      if (action === "cancel-move") cancelMove(episode, event);
      if (action === "cancel-discharge") {
        episode.cancelledDischarge = episode.discharged;
        episode.discharged = undefined;
      }
      episode.noteAdmission(event);
    }
  }

  #begin(first: Step, wasSeenToBegin: boolean): Episode {
    this.#episode = new Episode(first, wasSeenToBegin);
    this.episodes.push(this.#episode);
    return this.#episode;
  }

  #admit(event: AdtEvent, at: Minute, inpatient: boolean): void {
    const step = { at, place: event.place, inpatient };
    const open = this.#episode;
    const isNew = !open || open.hadEndedBy(at);
    if (isNew && open?.discharged !== undefined) open.discharged = Math.min(open.discharged, at);
    const episode = isNew ? this.#begin(step, true) : open;
    // Leaving the emergency department for a ward is often sent as a discharge.
    if (inpatient && !episode.steps.some((other) => other.inpatient)) episode.discharged = undefined;
    const isRestated = event.action === "admit" && (!episode.wasSeenToBegin || episode.current.inpatient || !inpatient);
    if (episode === open && isRestated) {
      const own = episode.steps.findIndex((other) => other.inpatient === inpatient);
      if (own >= 0 || !episode.wasSeenToBegin) episode.steps[Math.max(0, own)] = step;
    } else if (episode === open && episode.current.inpatient !== inpatient) {
      // An admission after a registration may repeat the time of that.
      episode.steps.push({ ...step, at: at > episode.current.at ? at : event.at });
    }
    episode.wasSeenToBegin = true;
    episode.noteAdmission({ ...event, inpatient });
    // An extract of past stays may have only the one message for each.
    const isWhole = episode !== open && event.action === "admit" && (event.discharged ?? at) > at;
    if (isWhole) episode.discharged = event.discharged;
  }

  #cancelAdmission(): void {
    if (this.#episode) this.episodes.pop();
    this.#episode = undefined;
    this.#notAdmitted = "cancelled";
  }

  /** The stay began before the records do. */
  #infer(event: AdtEvent): Episode | undefined {
    const { action, admitted, priorPlace, place } = event;
    const isMereUpdate = action === "update" && (admitted === undefined || this.#notAdmitted === "expected");
    if (isMereUpdate || this.#notAdmitted === "cancelled") return undefined;
    const wasInpatient = action === "become-outpatient" || event.inpatient === true;
    const at = wasInpatient && action === "become-outpatient" ? BEFORE_THE_RECORDS : (admitted ?? BEFORE_THE_RECORDS);
    return this.#begin({ at, place: priorPlace ?? place, inpatient: wasInpatient }, false);
  }
}

/** An update can change the patient's class or correct the discharge. Its location is too often stale to be a move. */
function update(episode: Episode, { at, place, inpatient, discharged }: AdtEvent): void {
  const isStillIn = episode.discharged === undefined;
  if (isStillIn && inpatient !== undefined && inpatient !== episode.current.inpatient) {
    episode.steps.push({ at, place, inpatient });
  }
  if (discharged !== undefined && discharged !== episode.cancelledDischarge) episode.discharged = discharged;
}

/** The message has the time of the move that it cancels, or else the place that the patient is back in. */
function cancelMove(episode: Episode, { at, place }: AdtEvent): void {
  const named = episode.steps.findLastIndex((step) => step.isMove && step.at === at);
  const last = episode.steps.findLastIndex((step) => step.isMove);
  const wasCancelledAlready = episode.current.place === place && last !== episode.steps.length - 1;
  const index = named >= 0 ? named : wasCancelledAlready ? -1 : last;
  if (index > 0) episode.steps.splice(index, 1);
}

function isRepeat(one: AdtEvent, other: AdtEvent): boolean {
  const says = (["action", "admitted", "discharged", "place", "inpatient", "at"] as const).every(
    (field) => one[field] === other[field],
  );
  return says && (one.control === other.control || (one.recorded === other.recorded && one.sent !== other.sent));
}

/** In the order in which they were recorded, whatever the order in which they came, and without repeats. */
export function inOrder(events: AdtEvent[]): AdtEvent[] {
  const hasCounters = events.every(({ control }) => control >= 0);
  const sorted = events.toSorted(
    (a, b) => a.recorded - b.recorded || a.sent - b.sent || (hasCounters ? a.control - b.control : 0),
  );
  const byTime = new Map<Minute, AdtEvent[]>();
  // With nothing else to order two messages by, a cancellation cannot have come before what it cancels.
  const [first, second] = sorted;
  const isTied = !hasCounters && first?.recorded === second?.recorded && first?.sent === second?.sent;
  if (isTied && first?.action === "cancel-admission" && second?.action === "admit") sorted.splice(0, 2, second, first);
  return sorted.filter((event) => {
    const alike = byTime.get(event.at) ?? [];
    if (alike.some((earlier) => isRepeat(earlier, event))) return false;
    byTime.set(event.at, [...alike.slice(-20), event]);
    return true;
  });
}

export function staysOf(events: AdtEvent[]): AdtStay[] {
  const history = new VisitHistory();
  for (const event of events) history.apply(event);
  return history.episodes
    .map((episode) => {
      const placements = episode.placements();
      // A return from outpatient care is seen, but is not the admission.
      return { placements, wasSeenToBegin: episode.wasSeenToBegin && placements[0]?.from !== BEFORE_THE_RECORDS };
    })
    .filter(({ placements }) => placements.length > 0);
}
