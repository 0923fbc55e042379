// A busy health system's feed, made up: ten hospitals, and an admission every two minutes.

const START = Date.UTC(2022, 0, 1);
const HOSPITALS = 10;
const WARDS = 30;
export const MESSAGES_A_STAY = 4;

function iso(minute: number): string {
  return new Date(START + 60_000 * minute).toISOString().slice(0, 19);
}

function stayNumbered(stay: number): { from: number; to: number; hospital: string; id: string } {
  const from = 2 * stay;
  const to = from + 600 + ((stay * 7919) % 12_000);
  return { from, to, hospital: `Hospital ${stay % HOSPITALS}`, id: `${1e14 + stay}` };
}

function message(stay: number, part: number): string {
  const { from, to, hospital, id } = stayNumbered(stay);
  const stamp = (minute: number): string => `${iso(minute).replace(/\D/g, "")}+0100`;
  const trigger = ["A01", "A08", "A02", "A03"][part];
  const at = stamp([from, from + 30, from + 300, to][part] ?? 0);
  const place = `Ward ${(stay + (part >> 1)) % WARDS}^Bay 2^Bed 4^${hospital}`;
  const doctor = "C006^Example^Doctor^^^Dr^^^DRNBR";
  return [
    `\x0BMSH|^~\\&|PAS|SYSTEM|ENGINE|SYSTEM|${at}||ADT^${trigger}^ADT_A01|${MESSAGES_A_STAY * stay + part}|P|2.5|||AL`,
    `EVN|${trigger}|${at}|||${doctor}|${at}`,
    `PID|1||9${id}^^^MRN^MR~4${id}^^^NATIONAL^NH||Example^Patient^^^Mx||19700101|U|||1 Example Street^^Exampleton^^EX1 1AA^GBR^H||020 7946 0000^PRN`,
    "NK1|1|Example^Relative|SPO|1 Example Street^^Exampleton^^EX1 1AA^GBR^H|020 7946 0001",
    `PV1|1|I|${place}|E|||${doctor}|||MED|||||||||${id}^^^VISIT^VN${"|".repeat(25)}${stamp(from)}|${part === 3 ? at : ""}`,
    "DG1|1||J18.9^Pneumonia, unspecified^I10|||A",
    "\x1C\r",
  ].join("\r");
}

function encounter(stay: number): string {
  const { from, to, hospital, id } = stayNumbered(stay);
  const resource = {
    resourceType: "Encounter",
    id,
    identifier: [{ system: "urn:example:visits", value: id }],
    status: "finished",
    class: { system: "http://terminology.hl7.org/CodeSystem/v3-ActCode", code: "IMP" },
    subject: { reference: `Patient/9${id}` },
    period: { start: `${iso(from)}+01:00`, end: `${iso(to)}+01:00` },
    location: [{ location: { reference: `Location/${stay % WARDS}`, display: `Ward ${stay % WARDS}` } }],
    serviceProvider: { reference: `Organization/${stay % HOSPITALS}`, display: hospital },
  };
  return `${JSON.stringify(resource)}\n`;
}

function* inBatches(count: number, write: (number: number) => string): Generator<string> {
  const batch = 1000;
  for (let done = 0; done < count; done += batch) {
    yield Array.from({ length: Math.min(batch, count - done) }, (_, at) => write(done + at)).join("");
  }
}

/** In MLLP frames. */
export function adtMessages(count: number): Generator<string> {
  return inBatches(count, (number) => message(Math.floor(number / MESSAGES_A_STAY), number % MESSAGES_A_STAY));
}

export function encounters(count: number): Generator<string> {
  return inBatches(count, encounter);
}
