import { BadInput } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import {
  RECORD_LIMITS,
  readFile,
  readHistory,
  readRecords,
  readStayTables,
  tabulateStays,
  writeContent,
} from "../src/index.ts";
import { inMemory } from "../src/records/record-file.ts";
import { csv } from "./files.ts";
import { adt, days, records } from "./records.ts";

const ICU = { wards: [{ group: "ICU", wards: ["ICU"] }] };
const THREE_NIGHTS = "10:1/1 11:0/1 12:0/1 13:0/0";
const admit = adt("A01", "10 09:00");
const discharge = adt("A03", "13 09:00");
const withRandomId = (message: string) => message.replace(/\|(\d+)\|P\|/, "|9f3c$1a7e2b4d|P|");

describe("one stay, whatever the order of its messages, and with each sent twice", () => {
  test.each([
    ["plain", [admit, discharge], THREE_NIGHTS],
    [
      "timed by PV1-44 and PV1-45",
      [adt("A01", "11 01:00", { admitted: "10 23:00" }), adt("A03", "14 08:00", { discharged: "13 22:00" })],
      THREE_NIGHTS,
    ],
    [
      "corrected by A08",
      [
        adt("A01", "11 09:00"),
        adt("A03", "12 09:00"),
        adt("A08", "15 09:00", { admitted: "10 09:00", discharged: "13 09:00" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "with an expected discharge",
      [admit, adt("A08", "10 10:00", { discharged: "11 09:00" }), adt("A02", "12 09:00")],
      "10:1/1 11:0/1 12:0/1",
    ],
    ["moved", [admit, adt("A02", "11 09:00", { ward: "W2", hospital: "" }), discharge], THREE_NIGHTS],
    ["on leave", [admit, adt("A21", "11 09:00"), adt("A22", "12 09:00"), discharge], THREE_NIGHTS],
    [
      "pre-admitted",
      [
        adt("A05", "02 09:00", { admitted: "08 09:00" }),
        adt("A08", "03 09:00", { admitted: "08 09:00" }),
        admit,
        discharge,
      ],
      THREE_NIGHTS,
    ],
    [
      "A11, then admitted again",
      [adt("A01", "08 09:00"), adt("A11", "08 09:00", { recorded: "09 09:00" }), admit, discharge],
      THREE_NIGHTS,
    ],
    [
      "A11 of another visit",
      [
        admit,
        discharge,
        adt("A01", "11 09:00", { visit: "V2" }),
        adt("A11", "12 09:00", { visit: "V2" }),
        adt("A08", "12 10:00", { visit: "V2", admitted: "11 09:00" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "A23, which deletes another visit",
      [admit, discharge, adt("A01", "11 09:00", { visit: "V2" }), adt("A23", "12 09:00", { visit: "V2" })],
      THREE_NIGHTS,
    ],
    [
      "cancelled in the second that it was admitted, with ids that give no order",
      [admit, discharge, ...["A11", "A01"].map((trigger) => withRandomId(adt(trigger, "11 09:00", { visit: "V2" })))],
      THREE_NIGHTS,
    ],
    [
      "with a discharge time that repeats",
      [admit, adt("A03", "14 09:00", { discharged: "202601110900~202601130900" })],
      THREE_NIGHTS,
    ],
    [
      "and a readmission on the day of a discharge that has no time",
      [admit, adt("A03", "12 08:00", { discharged: "20260112" }), adt("A01", "12 10:00"), discharge],
      "10:1/1 11:0/1 12:1/1 13:0/0",
    ],
    [
      "A13",
      [
        admit,
        adt("A03", "11 09:00"),
        adt("A13", "11 09:00", { recorded: "12 09:00", discharged: "11 09:00" }),
        discharge,
      ],
      THREE_NIGHTS,
    ],
    [
      "A06 after a night in the emergency department",
      [
        adt("A04", "09 22:00", { class: "E", admitted: "09 22:00" }),
        adt("A06", "10 02:00", { admitted: "09 22:00" }),
        adt("A03", "13 09:00", { admitted: "09 22:00" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "A06 with a new number",
      [adt("A04", "09 22:00", { class: "E", visit: "V0" }), adt("A06", "10 02:00", { priorVisit: "V0" }), discharge],
      THREE_NIGHTS,
    ],
    [
      "A07 with a new number",
      [
        admit,
        adt("A07", "13 09:00", { class: "O", visit: "V2", priorVisit: "V1" }),
        adt("A03", "15 09:00", { class: "O", visit: "V2" }),
      ],
      THREE_NIGHTS,
    ],
    ["A07 with a new number and no MRG", [admit, adt("A07", "13 09:00", { class: "O", visit: "V2" })], THREE_NIGHTS],
    [
      "A07 and back",
      [
        admit,
        adt("A07", "11 09:00", { class: "O", visit: "V2" }),
        adt("A06", "12 09:00", { visit: "V3", admitted: "12 09:00" }),
        adt("A03", "13 09:00", { visit: "V3" }),
      ],
      "10:1/1 11:0/0 12:0/1 13:0/0",
    ],
    [
      "A40",
      [admit, adt("A40", "11 09:00", { patient: "P2", priorPatient: "P1" }), adt("A03", "13 09:00", { patient: "P2" })],
      THREE_NIGHTS,
    ],
    [
      "A40, with no visit numbers",
      [
        adt("A01", "10 09:00", { visit: "" }),
        adt("A40", "11 09:00", { patient: "P2", priorPatient: "P1" }),
        adt("A03", "13 09:00", { patient: "P2", visit: "" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "A40 of a patient who was admitted twice over",
      [
        admit,
        adt("A01", "10 11:00", { patient: "P2", visit: "V2" }),
        adt("A40", "11 09:00", { patient: "P2", priorPatient: "P1" }),
        adt("A03", "13 09:00", { patient: "P2", visit: "V2" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "A50",
      [admit, adt("A50", "11 09:00", { visit: "V2", priorVisit: "V1" }), adt("A03", "13 09:00", { visit: "V2" })],
      THREE_NIGHTS,
    ],
    [
      "A06 with a new number, while the old visit is closed and coded",
      [
        adt("A04", "09 22:00", { class: "E", visit: "V0" }),
        adt("A06", "10 02:00"),
        adt("A03", "10 02:00", { class: "E", visit: "V0" }),
        adt("A08", "11 09:00", { class: "E", visit: "V0" }),
        discharge,
      ],
      THREE_NIGHTS,
    ],
    [
      "A07 with a new number, and the old visit coded later",
      [
        admit,
        adt("A07", "13 09:00", { class: "O", visit: "V2", priorVisit: "V1" }),
        adt("A08", "15 09:00", { admitted: "10 09:00" }),
      ],
      THREE_NIGHTS,
    ],
    [
      "discharged from the emergency department to a ward",
      [
        adt("A04", "09 22:00", { class: "E" }),
        adt("A03", "10 02:00", { class: "E" }),
        adt("A01", "10 02:10", { admitted: "09 22:00" }),
        adt("A02", "11 09:00"),
      ],
      "10:1/1 11:0/1",
    ],
    ["in one message", [adt("A01", "14 09:00", { admitted: "10 09:00", discharged: "13 09:00" })], THREE_NIGHTS],
    ...["18991230000000", "190001010000", "19700101", "20991231", "99991231"].map((never) => [
      `with ${never} for "not yet"`,
      [
        adt("A01", "10 09:00", { admitted: never, discharged: never }),
        adt("A08", "11 09:00", { discharged: never }),
        adt("A03", "13 09:00", { discharged: never }),
      ],
      THREE_NIGHTS,
    ]),
    ...["A04", "A08"].map((trigger) => [
      `beside an admission that ${trigger} books for next week`,
      [admit, discharge, adt(trigger, "11 09:00", { visit: "V2", admitted: "20 09:00" })],
      THREE_NIGHTS,
    ]),
    [
      "with ISO times and ADT_A01",
      [adt("A01", "2026-01-10T09:00:00+01:00").replace("ADT^", "ADT_"), discharge],
      THREE_NIGHTS,
    ],
    [
      "beside an outpatient",
      [
        admit,
        discharge,
        adt("A04", "11 09:00", { visit: "V2", class: "O" }),
        adt("A01", "11 09:00", { visit: "V3", class: "E" }),
      ],
      THREE_NIGHTS,
    ],
  ])("%s", async (_, messages, expected) => {
    expect(days(await records(messages.join("")))).toBe(expected);
    expect(days(await records([...messages, ...messages].toReversed()))).toBe(expected);
  });
});

test("a move is an admission to its patient group, until A12 cancels it", async () => {
  const moved = [admit, adt("A02", "11 09:00", { ward: "ICU" }), adt("A02", "12 09:00"), discharge];
  expect(days((await records(moved, ICU)).groups![0])).toBe("10:0/0 11:1/1 12:0/0 13:0/0");
  const cancelled = [...moved, adt("A12", "12 09:00", { recorded: "12 10:00", ward: "ICU" })];
  const read = await records([...cancelled, ...cancelled], ICU);
  expect(days(read.groups![0])).toBe("10:0/0 11:1/1 12:0/1 13:0/0");
  expect(read.warnings.join()).toContain('these wards are in no patient group: "W1"');
});

test("the hospital is PV1-3.4, else MSH-4, and each has its own visit numbers", async () => {
  const messages = [
    adt("A01", "10 09:00", { hospital: "St Ann \\T\\ St Mary&1.2.3&ISO", sender: "X" }),
    adt("A01", "10 09:00", { hospital: "", sender: "South^1.2^ISO", patient: "P2" }),
  ];
  const hospitals = async (options?) =>
    (await records(messages, options)).counts.map(({ hospital, census }) => [hospital, census]);
  expect(await hospitals()).toEqual([
    ["South", 1],
    ["St Ann & St Mary", 1],
  ]);
  expect(await hospitals({ codes: [{ hospital: "St Ann & St Mary", code: "South" }] })).toEqual([["South", 2]]);
});

describe("times", () => {
  const arriving = (...times: string[]) =>
    times.map((time, at) => adt("A01", time, { visit: `V${at}`, patient: `P${at}` }));

  test.each([undefined, "Europe/London", "Pacific/Auckland", "America/Los_Angeles"])(
    "with no offset, they are the hospital's own, in %s",
    async (timeZone) => {
      const aroundTheChange = arriving("202603282359", "202603290000", "202603290130", "202603292359", "202603300030");
      expect(days(await records(aroundTheChange, { timeZone }))).toBe("28:1/1 29:3/4 30:1/5");
    },
  );

  test("with an offset, they move to the zone, on either side of a change of clocks", async () => {
    const inUtc = arriving("202603282330+0000", "202603292330+0000");
    expect(days(await records(inUtc, { timeZone: "Europe/London" }))).toBe("28:1/1 29:0/1 30:1/2");
    expect((await records(inUtc)).warnings.join()).toContain("Give the hospital's time zone");
  });

  test("the day's start and the census's hour can be set", async () => {
    const stay = [adt("A01", "10 07:00"), adt("A03", "12 09:00")];
    expect(days(await records(stay))).toBe("10:1/1 11:0/1 12:0/0");
    expect(days(await records(stay, { censusHour: 8 }))).toBe("10:1/1 11:0/1 12:0/1");
    expect(days(await records(stay, { dayStartHour: 8 }))).toBe("09:1/1 10:0/1 11:0/1 12:0/0");
  });
});

describe("files", () => {
  const framed = `\x0B${admit}\x1C\r\x0B${discharge}\x1C\r`;
  const batch = `FHS|^~\\&\rBHS|^~\\&\r${admit}${discharge}BTS|2\rFTS|1\r`;

  test.each([
    ["MLLP", framed],
    ["a batch", batch],
    ["Windows line ends, a mark and blank lines", `\uFEFF${admit}\r\uFEFF${discharge}`.replaceAll("\r", "\r\n")],
    ["joined with no line break", admit.trimEnd() + discharge.trimEnd()],
    ["a log", `09:00 INFO ${admit}09:01 INFO ${discharge}`],
    ["other delimiters", (admit + discharge).replaceAll("|", "#").replaceAll("^", "$")],
  ])("%s", async (_, text) => {
    expect(days((await readFile(csv(text))).content)).toBe(THREE_NIGHTS);
  });

  test("UTF-16, and chunks that end anywhere", async () => {
    const bytes = Buffer.from(`\uFEFF${framed}`, "utf16le");
    const read = (start: number) => [...bytes.subarray(start)].map((byte) => Uint8Array.of(byte));
    expect(days(await readRecords([{ name: "a", size: bytes.length, read }]))).toBe(THREE_NIGHTS);
  });

  test("a name in another encoding is refused until that is given", async () => {
    const file = inMemory({ name: "a", bytes: Buffer.from(adt("A01", "10 09:00", { hospital: "Süd" }), "latin1") });
    await expect(readRecords([file])).rejects.toThrow("Give the encoding");
    expect((await readRecords([file], { encoding: "windows-1252" })).counts[0]!.hospital).toBe("Süd");
  });

  test.each([
    [framed.slice(0, -30), "last MLLP frame is not closed"],
    [batch.slice(0, -14), "batch has no trailer"],
    [batch.replace("BTS|2", "BTS|3"), "declares 3 messages, but holds 2"],
    [(admit + admit + discharge).slice(0, -20), "stops part of the way through"],
  ])("one that is cut short is refused (%#)", async (text, cause) => {
    await expect(records(text)).rejects.toThrow(cause);
  });

  test("one past the limit is refused unread", async () => {
    await expect(readRecords([{ name: "a", size: RECORD_LIMITS.bytes + 1, read: () => [] }])).rejects.toThrow(
      "limit of 20 GB",
    );
  });

  test.each([
    ["MSH|^~\\&|\r", "5 million messages"],
    ['{"resourceType":"Encounter"}\n', "2 million resources"],
  ])("too many records are refused before any is parsed (%#)", async (record, limit) => {
    const chunk = new TextEncoder().encode(record.repeat(100_000));
    // The end is cut short, which a reader would report first.
    const end = new TextEncoder().encode(`${record}\x0bMSH|{"resou`);
    const read = (start: number) => (start === 0 ? Array(60).fill(chunk) : [end]);
    await expect(readRecords([{ name: "a", size: 2e9, read }])).rejects.toThrow(`limit of ${limit}`);
  });

  test("other kinds of message are counted and passed over", async () => {
    const read = await records([admit, admit, admit.replace("ADT^A01", "ORU^R01"), adt("A31", "11 09:00"), discharge]);
    expect(read.records).toEqual({ read: 5, repeats: 1, passedOver: { "ORU^R01": 1, "ADT^A31": 1 } });
  });
});

test("patients who were in beds at the start are in the census, and draw a warning", async () => {
  const earlier = [
    adt("A03", "12 09:00", { visit: "V2", admitted: "02 09:00" }),
    adt("A03", "11 09:00", { visit: "V3" }),
  ];
  const read = await records([admit, discharge, ...earlier]);
  expect(days(read)).toBe("10:1/3 11:0/2 12:0/1 13:0/0");
  expect(read.warnings.join()).toContain("starts with patients already in beds on 2026-01-10");
  expect(read.stays).toEqual([{ hospital: "North", days: 3, open: false }]);
});

test("a stay that never ends draws a warning", async () => {
  const read = await records([admit, adt("A01", "202606010900", { visit: "V2" })]);
  expect(read.warnings.join()).toContain("1 stay has not ended after 90 days");
});

test("nothing of a patient is in the result, a warning or a refusal", async () => {
  const who = { visit: "SECRET1", patient: "SECRET2", name: "SECRET3" };
  const faulty = [
    adt("A01", "10 09:00", { ...who, admitted: "SECRET4" }),
    adt("A04", "10 09:00", { ...who, class: "SECRET5" }),
    admit.replace("ADT^A01", "SECRET6"),
  ];
  const read = await records([...faulty, adt("A01", "11 09:00", who)]);
  expect(read.warnings[0]).toBe("feed, message 1: passed over, because PV1-44 is not a time written as YYYYMMDDHHMM");
  const refusals = await Promise.all(
    [records(faulty), readHistory(csv(faulty.join("")))].map((one) => one.catch((error) => error)),
  );
  expect(refusals).toEqual([expect.any(BadInput), expect.any(BadInput)]);
  expect(JSON.stringify([read, refusals.map(String)])).not.toContain("SECRET");
});

test("lengths of stay make a table that allows for open stays, and reads back", async () => {
  const stay = (days: number, open = false) => ({ hospital: "A", days, open });
  const tables = tabulateStays([stay(1), stay(1, true), stay(2), stay(3)]);
  expect(tables).toEqual([{ hospital: "A", stay: [1, 0.75, 0.375] }]);
  expect((await readStayTables(csv(writeContent({ tables })))).tables).toEqual(tables);
});

test("messages of one minute keep the file's order, unless their ids count up", async () => {
  const withId = (message: string, id: string) => message.replace(/\|\d+\|P\|/, `|${id}|P|`);
  const mistake = adt("A01", "11 09:00", { visit: "V2" });
  const cancel = adt("A11", "11 09:00", { visit: "V2" });
  const random = [
    withId(mistake, "6f1c0a11-aa11-4bcd-93b7-0123456789a7"),
    withId(cancel, "0d2e0a11-aa11-4bcd-93b7-0123456789a2"),
  ];
  const counted = [withId(cancel, "Q8"), withId(mistake, "Q7")];
  for (const pair of [random, counted]) {
    expect(days(await records([admit, ...pair, discharge].join("")))).toBe(THREE_NIGHTS);
  }
});

test.each([
  ["an unknown class", adt("A01", "11 09:00", { visit: "V2", class: "B" }), "were not counted: B."],
  ["a training message", adt("A01", "11 09:00", { visit: "V2" }).replace("|P|2.5", "|T|2.5"), "for training"],
  ["a slip in the year", adt("A01", "11 09:00", { visit: "V2", admitted: "202701110900" }), "over a day later"],
])("%s draws a warning", async (_, message, warning) => {
  expect((await records(admit + discharge)).warnings.join()).not.toContain(warning);
  expect((await records(admit + message + discharge)).warnings.join()).toContain(warning);
});

test("records may begin with a patient who leaves inpatient care and comes back", async () => {
  const messages = [adt("A07", "10 09:00", { class: "O" }), adt("A06", "12 09:00")];
  expect(days(await records(messages.join("")))).toBe("10:0/0 11:0/0 12:0/1");
});

test("a chosen hospital that the records lack is named", async () => {
  const { warnings } = await records(admit, { hospitals: ["north", "Nord"] });
  expect(warnings.join()).toContain('there is no hospital "Nord". The records have "North"');
});
