// Which messages are about the same visit, through merges and changes of number.
import { DAY_MINUTES } from "../stays/wall-clock.ts";
import type { AdtEvent, Subject } from "./adt-events.ts";
import { type EventList, EventStore, NO_EVENTS } from "./event-store.ts";
import { detached } from "./record-file.ts";

interface Visit {
  patient: string;
  issuer: string;
  events: EventList;
  /** The visit that this one became part of. */
  mergedInto: Visit | undefined;
  /** Another hospital's visit with the same number. */
  namesake: Visit | undefined;
}

/** A change of class that gave the patient a new visit number. */
interface Handover {
  prior: Visit;
  visit: Visit;
  change: AdtEvent;
}

/** An outpatient visit that is older than this did not turn into the admission. */
const LONGEST_WAIT_MINUTES = 7 * DAY_MINUTES;
/** Starts the key of a visit that has no number, and goes by its patient's. */
const UNNUMBERED = "\n";

function survivor(visit: Visit): Visit {
  let found = visit;
  while (found.mergedInto) found = found.mergedInto;
  return found;
}

function earliest(events: AdtEvent[]): AdtEvent | undefined {
  return events.toSorted((a, b) => a.recorded - b.recorded)[0];
}

/** Whether `change`, under a new number, carries on from where another visit stood then. */
function leadsTo(events: AdtEvent[], change: AdtEvent): boolean {
  const before = events.filter(({ recorded }) => recorded <= change.recorded).sort((a, b) => a.recorded - b.recorded);
  // The old visit may be closed in the same breath.
  const last = before.findLast(({ action, recorded }) => action !== "discharge" || recorded < change.recorded);
  if (!last || last.action === "cancel-admission") return false;
  const isInpatient = before.findLast(({ inpatient }) => inpatient !== undefined)?.inpatient ?? false;
  if (change.action === "become-outpatient") return isInpatient && last.action !== "discharge";
  return !isInpatient && last.action !== "discharge" && change.at - last.at < LONGEST_WAIT_MINUTES;
}

/** After a change of class, the old number's visit is still closed and coded. That says nothing of the new one's. */
function withoutLeftovers(events: AdtEvent[], change: AdtEvent): AdtEvent[] {
  const changesBack = events.filter(
    ({ action, recorded }) => action.startsWith("become") && recorded > change.recorded,
  );
  const until = earliest(changesBack)?.recorded ?? Number.POSITIVE_INFINITY;
  const wasInpatient = change.action === "become-outpatient";
  return events.filter(({ action, recorded, inpatient }) => {
    const isLeftover = recorded >= change.recorded && recorded < until && inpatient === wasInpatient;
    return !isLeftover || (action !== "update" && action !== "discharge");
  });
}

export class Visits {
  readonly #store = new EventStore();
  readonly #changingClass = new Set<Visit>();
  readonly #handovers: Handover[] = [];
  readonly #byNumber = new Map<string, Visit>();
  readonly #mergedPatients = new Map<string, string>();
  readonly #issuers = new Map<string, string>();

  /** Returns false if nothing says whose event it is. */
  add(subject: Subject, event: AdtEvent): boolean {
    const { patient, priorPatient, priorVisit } = subject;
    if (event.action === "merge-patients") {
      const from = this.patientOf(priorPatient);
      const into = this.patientOf(patient);
      if (from && into && from !== into) this.#mergedPatients.set(detached(from), detached(into));
      return true;
    }
    if (!subject.visit && !patient) return false;
    const visit = this.#find(subject.visit || UNNUMBERED + patient, subject);
    const prior = priorVisit ? this.#find(priorVisit, subject) : undefined;
    const changesClass = event.action.startsWith("become");
    if (changesClass) this.#changingClass.add(visit);
    if (prior && changesClass) this.#handovers.push({ prior, visit, change: event });
    else if (prior) this.#join(prior, visit);
    const whole = survivor(visit);
    if (event.action !== "renumber") whole.events = this.#store.append(whole.events, event);
    return true;
  }

  /** The number that a patient has after every merge. */
  patientOf(patient: string): string {
    let found = patient;
    for (let next = this.#mergedPatients.get(found); next; next = this.#mergedPatients.get(found)) found = next;
    return found;
  }

  /** The patients who were once known by two numbers. */
  mergedPatients(): Set<string> {
    return new Set([...this.#mergedPatients.keys()].map((patient) => this.patientOf(patient)));
  }

  /** Every visit, once all messages are in. */
  *finish(): Generator<{ patient: string; events: AdtEvent[] }> {
    for (const patient of this.#mergedPatients.keys()) {
      const visit = this.#byNumber.get(UNNUMBERED + patient);
      const into = this.patientOf(patient);
      if (visit) this.#join(visit, this.#find(UNNUMBERED + into, { patient: into, issuer: visit.issuer }));
    }
    const visits: Visit[] = [];
    for (const first of this.#byNumber.values()) {
      for (let visit: Visit | undefined = first; visit; visit = visit.namesake) visits.push(visit);
    }
    this.#byNumber.clear();
    for (const handover of this.#handovers.sort((a, b) => a.change.recorded - b.change.recorded))
      this.#handOver(handover);
    this.#followChangesOfClass(visits);
    for (let visit = visits.pop(); visit; visit = visits.pop()) {
      if (visit.events !== NO_EVENTS) yield { patient: visit.patient, events: this.#store.events(visit.events) };
    }
  }

  #join(one: Visit, other: Visit): void {
    const from = survivor(one);
    const into = survivor(other);
    if (from === into) return;
    into.events = this.#store.concat(from.events, into.events);
    from.events = NO_EVENTS;
    from.mergedInto = into;
  }

  #handOver({ prior, visit, change }: Handover): void {
    const from = survivor(prior);
    if (from === survivor(visit)) return;
    const kept = withoutLeftovers(this.#store.events(from.events), change);
    from.events = kept.reduce((list, event) => this.#store.append(list, event), NO_EVENTS);
    this.#join(from, visit);
  }

  /** A change of class may bring a new visit number, and no MRG segment to give the old one. */
  #followChangesOfClass(visits: Visit[]): void {
    const eventsOf = (visit: Visit): AdtEvent[] => this.#store.events(visit.events);
    const startOf = (visit: Visit): number => earliest(eventsOf(visit))?.recorded ?? 0;
    const changes = [...new Set(this.#changingClass.values().map(survivor))].flatMap((visit) => {
      const change = earliest(eventsOf(visit));
      return visit.patient && change?.action.startsWith("become") ? { visit, change } : [];
    });
    const patients = new Set(changes.map(({ visit }) => this.patientOf(visit.patient)));
    const theirs = visits.filter(({ patient }) => patients.has(this.patientOf(patient)));
    const byPatient = Map.groupBy(theirs, ({ patient }) => this.patientOf(patient));
    for (const { visit, change } of changes.sort((a, b) => a.change.recorded - b.change.recorded)) {
      const [prior] = (byPatient.get(this.patientOf(visit.patient)) ?? [])
        .filter((other) => other !== visit && leadsTo(eventsOf(other), change))
        .sort((a, b) => startOf(b) - startOf(a));
      if (prior) this.#handOver({ prior, visit, change });
    }
  }

  /** Two hospitals may give out the same number, and one visit may be reported by two. */
  #find(number: string, { patient, issuer }: Pick<Subject, "patient" | "issuer">): Visit {
    const first = this.#byNumber.get(number);
    for (let visit = first; visit; visit = visit.namesake) {
      if (visit.issuer === issuer || (patient !== "" && visit.patient === patient)) return visit;
    }
    const shared = this.#issuers.get(issuer) ?? detached(issuer);
    this.#issuers.set(shared, shared);
    const visit = {
      patient: detached(patient),
      issuer: shared,
      events: NO_EVENTS,
      mergedInto: undefined,
      namesake: first,
    };
    this.#byNumber.set(detached(number), visit);
    return visit;
  }
}
