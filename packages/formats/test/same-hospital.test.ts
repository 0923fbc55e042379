import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readStayList } from "../src/index.ts";
import { csv } from "./files.ts";
import { adt, encounter, ndjson, records } from "./records.ts";

const WARDS = ["ICU", "W1", "W2"];
const START = Date.UTC(2026, 2, 25);
const iso = (minute: number) => new Date(START + 60_000 * minute).toISOString().slice(0, 16);
const hl7 = (minute: number) => iso(minute).replace(/\D/g, "");

const stayArbitrary = fc.record({
  hospital: fc.constantFrom("North", "South"),
  from: fc.nat(10 * 1440),
  spells: fc.array(fc.record({ ward: fc.constantFrom(...WARDS), minutes: fc.integer({ min: 10, max: 4000 }) }), {
    minLength: 1,
    maxLength: 3,
  }),
  isOpen: fc.boolean(),
  mistakes: fc.subarray(["A11", "A12", "A13", "A06"]),
});

function laidOut({ spells, from, isOpen, ...stay }, index: number) {
  let time = from;
  const timed = spells.map(({ ward, minutes }, at) => {
    const start = time;
    time += minutes;
    return { ward, from: start, to: isOpen && at === spells.length - 1 ? undefined : time };
  });
  return { ...stay, id: `V${index}`, from, to: timed.at(-1).to, spells: timed };
}

function asList(stays) {
  const rows = stays.flatMap(({ id, hospital, spells }) =>
    spells.map(({ ward, from, to }) => [id, hospital, ward, iso(from), to === undefined ? "" : iso(to)].join()),
  );
  return ["encounter_id,hospital,ward,admitted,discharged", ...rows].join("\n");
}

function asMessages({ id, hospital, from, to, spells: [first, ...later], mistakes }) {
  const send = (trigger, at, more = {}) =>
    adt(trigger, hl7(at), { visit: id, patient: id, hospital, ward: first.ward, ...more });
  const undone = (trigger, cancellation, at, more = {}) =>
    mistakes.includes(cancellation)
      ? [send(trigger, at, more), send(cancellation, at, { ...more, ward: first.ward, recorded: hl7(at + 1) })]
      : [];
  const arrival = mistakes.includes("A06")
    ? [send("A04", from - 300, { class: "E", visit: `${id}E` }), send("A06", from, { priorVisit: `${id}E` })]
    : [send("A01", from, { admitted: hl7(from) })];
  return [
    ...undone("A01", "A11", from - 2000, { visit: `${id}X` }),
    ...arrival,
    ...undone("A02", "A12", from + 2, { ward: "ICU" }),
    ...undone("A03", "A13", from + 5),
    ...later.map((spell) => send("A02", spell.from, { ward: spell.ward })),
    ...(to === undefined ? [] : [send("A03", to, { discharged: hl7(to) })]),
  ];
}

function asEncounters({ id, hospital, from, to, spells, mistakes }) {
  const time = (minute) => (minute === undefined ? undefined : `${iso(minute)}:00-05:00`);
  const serviceProvider = { display: hospital };
  const whole = encounter(id, time(from), time(to), { serviceProvider });
  const parts = spells.map(({ ward, from, to }, at) =>
    encounter(`${id}-${at}`, time(from), time(to), {
      serviceProvider,
      partOf: { reference: `Encounter/${id}` },
      location: [{ location: { display: ward } }],
    }),
  );
  return [
    whole,
    ...parts,
    ...(mistakes.includes("A11") ? [{ ...whole, id: `${id}X`, status: "entered-in-error" }] : []),
  ];
}

/** With every third item sent twice. */
function shuffled(items, seed: number) {
  const all = [...items, ...items.filter((_, at) => at % 3 === 0)];
  const rank = (at: number) => Math.sin((at + 1) * ((seed % 1000) + 1) ** 2);
  return [...all.keys()].sort((a, b) => rank(a) - rank(b)).map((at) => all[at]);
}

test("one simulated hospital gives the same counts as a list of stays, as ADT and as FHIR", async () => {
  const hours = fc.record({ dayStartHour: fc.nat(23), censusHour: fc.nat(23) }, { requiredKeys: [] });
  const property = fc.asyncProperty(
    fc.array(stayArbitrary, { minLength: 1, maxLength: 12 }),
    hours,
    fc.nat(),
    async (drawn, clock, seed) => {
      const stays = drawn.map(laidOut);
      const wards = [
        { group: "ICU", wards: ["ICU"] },
        { group: "Acute", wards: ["W*"] },
      ];
      const options = { ...clock, wards };
      const results = [
        await readStayList(csv(asList(stays)), options),
        await records(shuffled(stays.flatMap(asMessages), seed).join(""), options),
        await records(ndjson(shuffled(stays.flatMap(asEncounters), seed)), options),
      ].map(({ counts, stays, groups }) => ({ counts, stays, groups }));
      expect(results[1]).toEqual(results[0]);
      expect(results[2]).toEqual(results[0]);

      if (Object.keys(clock).length > 0) return;
      const dateOf = (minute) => (minute === undefined ? "never" : iso(minute).slice(0, 10));
      for (const { date, hospital, admissions, census } of results[0]!.counts) {
        const own = stays.filter((stay) => stay.hospital === hospital);
        expect(admissions).toBe(own.filter(({ from }) => dateOf(from) === date).length);
        expect(census).toBe(own.filter(({ from, to }) => dateOf(from) <= date && dateOf(to) > date).length);
      }
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 150 });
});
