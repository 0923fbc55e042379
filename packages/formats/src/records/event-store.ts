import { type Action, type AdtEvent, ALL_ACTIONS, type Place } from "./adt-events.ts";

/** Names a list of events by its newest. */
export type EventList = number;
export const NO_EVENTS: EventList = -1;

const FIELDS = 11;
const EVENTS_A_BLOCK = 16_384;
const ABSENT = -(2 ** 31);

/** Lists of events, packed as whole numbers. As objects, a million of them would take five times the memory. */
export class EventStore {
  readonly #blocks: Int32Array[] = [];
  readonly #places: Place[] = [];
  readonly #placeNumbers = new Map<Place, number>();
  #size = 0;

  append(list: EventList, event: AdtEvent): EventList {
    const { action, at, recorded, sent, control, inpatient, place, priorPlace, admitted, discharged } = event;
    if (this.#size % EVENTS_A_BLOCK === 0) this.#blocks.push(new Int32Array(FIELDS * EVENTS_A_BLOCK));
    this.#fieldsOf(this.#size).set([
      list,
      ALL_ACTIONS.indexOf(action),
      at,
      recorded,
      sent,
      control,
      inpatient === undefined ? ABSENT : Number(inpatient),
      this.#numberOf(place),
      priorPlace ? this.#numberOf(priorPlace) : ABSENT,
      admitted ?? ABSENT,
      discharged ?? ABSENT,
    ]);
    return this.#size++;
  }

  /** Uses up `later`. */
  concat(earlier: EventList, later: EventList): EventList {
    if (later === NO_EVENTS) return earlier;
    let oldest = this.#fieldsOf(later);
    while (oldest[0] !== NO_EVENTS) oldest = this.#fieldsOf(oldest[0] ?? NO_EVENTS);
    oldest[0] = earlier;
    return later;
  }

  /** In the order in which they were appended. */
  events(list: EventList): AdtEvent[] {
    const events: AdtEvent[] = [];
    for (let index = list; index !== NO_EVENTS; ) {
      const fields = this.#fieldsOf(index);
      let next = 0;
      const take = (): number => fields[next++] ?? ABSENT;
      const optional = (value: number): number | undefined => (value === ABSENT ? undefined : value);
      const flag = (value: number): boolean | undefined => (value === ABSENT ? undefined : value === 1);
      index = take();
      events.push({
        action: ALL_ACTIONS[take()] as Action,
        at: take(),
        recorded: take(),
        sent: take(),
        control: take(),
        inpatient: flag(take()),
        place: this.#places[take()] as Place,
        priorPlace: this.#places[optional(take()) ?? this.#places.length],
        admitted: optional(take()),
        discharged: optional(take()),
      });
    }
    return events.reverse();
  }

  #fieldsOf(index: number): Int32Array {
    const start = FIELDS * (index % EVENTS_A_BLOCK);
    return (this.#blocks[Math.floor(index / EVENTS_A_BLOCK)] as Int32Array).subarray(start, start + FIELDS);
  }

  #numberOf(place: Place): number {
    const number = this.#placeNumbers.get(place) ?? this.#places.push(place) - 1;
    this.#placeNumbers.set(place, number);
    return number;
  }
}
