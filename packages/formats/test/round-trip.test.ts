import { addDays, type DailyCount, dayNumber } from "@surgeplan/domain";
import * as fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { OpenQuestion, type ReadOptions, readHistory, readStayList } from "../src/index.ts";
import { csv, type Grid, xlsx } from "./files.ts";

const NAMES = [
  "01",
  "2A",
  "75",
  "RAL",
  "St. Mary's: 3-East",
  "North, Upper",
  'The "Old" Infirmary',
  "Hôpital Sud",
  "a;b",
  "__proto__",
];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const HEADERS = {
  date: ["date", "Day", "REPORT DATE", " Datum "],
  hospital: ["hospital", "Facility", "SITE_CODE", "Trust "],
  admissions: ["admissions", "New Admissions", "ADMITS", "Entrées"],
  census: ["census", "Occupied beds", "INPATIENTS", "Belegung"],
};

const DATE_FORMS: Record<string, (y: string, m: string, d: string) => string> = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  zoned: (y, m, d) => `${y}-${m}-${d}T23:30:00-08:00`,
  compact: (y, m, d) => y + m + d,
  serial: (y, m, d) => String(dayNumber(`${y}-${m}-${d}`) + 25_569),
  named: (y, m, d) => `${MONTHS[Number(m) - 1]} ${Number(d)}, ${y}`,
  "day-first": (y, m, d) => `${d}.${m}.${y} 08:00`,
  "month-first": (y, m, d) => `${Number(m)}/${Number(d)}/${y.slice(2)}`,
};

const count = fc.option(fc.oneof(fc.nat(30), fc.nat(2500)), { freq: 8 });
const histories = fc
  .record({
    start: fc.nat(2000),
    days: fc.integer({ min: 2, max: 16 }),
    hospitals: fc.subarray(NAMES, { minLength: 1, maxLength: 3 }),
    values: fc.array(count, { minLength: 96, maxLength: 96 }),
  })
  .map(({ start, days, hospitals, values }) =>
    hospitals.toSorted().flatMap((hospital, h) =>
      Array.from({ length: days }, (_, day): DailyCount => {
        const [admissions = null, census = null] = values.slice(2 * (h * days + day));
        return {
          date: addDays("2020-01-01", start + day),
          hospital,
          admissions: day ? admissions : 3,
          census: day ? census : 40,
        };
      }),
    ),
  );

const forms = fc.record({
  layout: fc.constantFrom("long", "labelled", "wide"),
  container: fc.constantFrom("xlsx", "utf8", "utf8-mark", "utf16-mark", "windows-1252"),
  separator: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  dates: fc.constantFrom(...Object.keys(DATE_FORMS)),
  locale: fc.constantFrom("plain", "en-US", "de-DE", "fr-FR", "de-CH"),
  decimals: fc.nat(2),
  missing: fc.constantFrom("", "NA", "*", "<5", "-999999", "-"),
  words: fc.nat(3),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  titles: fc.boolean(),
  totals: fc.boolean(),
  repeats: fc.boolean(),
  padded: fc.boolean(),
});
type Form = typeof forms extends fc.Arbitrary<infer Value> ? Value : never;

function sheetsOf(counts: DailyCount[], form: Form): Record<string, Grid> {
  const inWorkbook = form.container === "xlsx";
  const word = (role: keyof typeof HEADERS) => HEADERS[role][form.words]!;
  const date = (iso: string) =>
    inWorkbook && form.dates === "iso"
      ? new Date(iso)
      : DATE_FORMS[form.dates]!(iso.slice(0, 4), iso.slice(5, 7), iso.slice(8));
  const figure = (value: number | null) => {
    if (value === null) return form.missing;
    return form.locale === "plain"
      ? value
      : value.toLocaleString(form.locale, { minimumFractionDigits: form.decimals });
  };
  const dressed = (header: Grid[number], rows: Grid, total: Grid[number]): Grid => [
    ...(form.titles ? [["Bed report, all sites"], ["Printed:", "2026-01-15"], []] : []),
    header,
    ...rows,
    ...(form.repeats ? [[], rows[0]!] : []),
    ...(form.totals ? [total, ["Source: bed office"]] : []),
  ];
  const measures = ["admissions", "census"] as const;
  const shuffled = (row: Grid[number]) => form.order.map((column) => row[column]!);
  if (form.layout === "long") {
    const rows = counts.map((one) =>
      shuffled([date(one.date), one.hospital, figure(one.admissions), figure(one.census)]),
    );
    const header = shuffled([word("date"), word("hospital"), word("admissions"), word("census")]);
    return { Data: dressed(header, rows.reverse(), shuffled(["Total", "", 99, 99])) };
  }
  if (form.layout === "labelled") {
    const rows = counts.flatMap((one) =>
      measures.map((measure) => shuffled([date(one.date), one.hospital, word(measure), figure(one[measure])])),
    );
    return {
      Data: dressed(
        shuffled([word("date"), word("hospital"), "Measure", "Value"]),
        rows,
        shuffled(["Total", "", "", 99]),
      ),
    };
  }
  const hospitals = [...Map.groupBy(counts, ({ hospital }) => hospital)];
  const dates = hospitals[0]![1].map((one) => date(one.date));
  const total = ["Total", ...dates.map(() => 99)];
  const rowsOf = (measure: (typeof measures)[number]) =>
    hospitals.map(([name, own]) => [name, ...own.map((one) => figure(one[measure]))]);
  if (inWorkbook)
    return Object.fromEntries(
      measures.map((measure) => [word(measure), dressed([word("hospital"), ...dates], rowsOf(measure), total)]),
    );
  const rows = measures.flatMap((measure) => rowsOf(measure).map((row) => [word(measure), ...row]));
  return { Data: dressed(["Measure", word("hospital"), ...dates], rows, ["", ...total]) };
}

async function write(counts: DailyCount[], form: Form) {
  const sheets = sheetsOf(counts, form);
  if (form.container === "xlsx") return xlsx(sheets);
  const field = (cell: unknown) => {
    const text = form.padded ? ` ${cell} ` : String(cell);
    return text.includes(form.separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const text = sheets.Data!.map((row) => row.map(field).join(form.separator)).join(form.lineEnd);
  const [encoding = "", mark] = form.container.split("-mark");
  return {
    name: "a.csv",
    bytes: iconv.encode(text.replaceAll("\u202F", "\u00A0"), encoding, { addBOM: mark !== undefined }),
  };
}

test("a history in any form reads back the same, after at most a true question", async () => {
  let asked = 0;
  const property = fc.asyncProperty(histories, forms, async (counts, form) => {
    // The library that writes our test workbooks garbles this name.
    fc.pre(form.container !== "xlsx" || counts.every(({ hospital }) => hospital !== "__proto__"));
    const file = await write(counts, form);
    const options: ReadOptions = {};
    for (;;) {
      const result = await readHistory(file, options).catch((error) =>
        error instanceof OpenQuestion ? error : Promise.reject(error),
      );
      if (!(result instanceof OpenQuestion)) return void expect(result.counts).toEqual(counts);
      asked++;
      const { about } = result.question;
      if (about === "dateOrder" && !options.dateOrder) {
        expect(counts.every(({ date }) => Number(date.slice(8)) <= 12)).toBe(true);
        options.dateOrder = form.dates === "day-first" ? "day-first" : "month-first";
      } else if (about === "numberStyle" && !options.numberStyle && form.decimals === 0) {
        options.numberStyle = form.locale === "de-DE" ? "decimal-comma" : "decimal-point";
      } else {
        throw result;
      }
    }
  });
  await fc.assert(property, { seed: 2026, numRuns: 600 });
  expect(asked).toBeLessThan(120);
});

test("counts from any list of stays equal a day-by-day head count", async () => {
  const stay = fc.record({ hospital: fc.constantFrom("A", "01"), from: fc.nat(20), days: fc.option(fc.nat(9)) });
  const day = (offset: number) => addDays("2026-01-01", offset);
  const property = fc.asyncProperty(fc.array(stay, { minLength: 1, maxLength: 30 }), async (stays) => {
    const dated = stays.map(({ hospital, from, days }) => ({
      hospital,
      from: day(from),
      to: days === null ? "" : day(from + days),
    }));
    const { counts } = await readStayList(
      csv(`hospital,admitted,discharged\n${dated.map((one) => Object.values(one).join()).join("\n")}`),
    );
    for (const { date, hospital, admissions, census } of counts) {
      const own = dated.filter((one) => one.hospital === hospital);
      expect(admissions).toBe(own.filter(({ from }) => from === date).length);
      expect(census).toBe(own.filter(({ from, to }) => from <= date && (to === "" || date < to)).length);
    }
    expect(counts.reduce((sum, { admissions }) => sum + admissions!, 0)).toBe(stays.length);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});
