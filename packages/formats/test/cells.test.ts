import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { withAnswer } from "../src/index.ts";
import { csv, HEADER, history, lines, questionFrom, rawXlsx, xlsx } from "./files.ts";

const dated = (...dates: string[]) => `${HEADER}\n${dates.map((date) => `"${date}",A,1,2`).join("\n")}`;
const datesOf = async (text: string, options = {}) => (await history(text, options)).counts.map(({ date }) => date);
const census = (separator: string, ...values: string[]) =>
  ["date,hospital,census".split(","), ...values.map((value, day) => [`2026-01-1${day}`, "A", `"${value}"`])]
    .map((row) => row.join(separator))
    .join("\n");
const censusOf = async (text: string, options = {}) =>
  (await history(text, options)).counts.map((count) => count.census);

describe("dates", () => {
  test.each([
    ...["2026-03-18", "2026/3/18", "2026.03.18", "2026. 3. 18.", "20260318", "202603180800", "46099", "46099,75"],
    ...[
      "18/03/2026",
      "3/18/26",
      "18.03.2026 08:00",
      "18.03.2026 08.00",
      "18-03-2026",
      "3/18/2026 11:59:00 PM",
      "Wed 18/03/2026",
    ],
    ...["2026-03-18T23:30:00-08:00", "2026-03-18T00:00:00.000Z", "2026-03-18 00:30:00+13", "2026-03-18 00:00:00 UTC"],
    ...[
      "18 Mar 2026",
      "18-MAR-26",
      "March 18th, 2026",
      "Wednesday, March 18, 2026",
      "18MAR2026:00:00:00",
      "Mar 18 2026 12:00AM",
    ],
    ...[
      "Wed Mar 18 00:00:00 GMT 2026",
      "18 mars 2026",
      "18. März 2026",
      "18 de marzo de 2026",
      "18 mrt 2026",
      "18 marca 2026",
    ],
    ...["18 марта 2026 г.", "2026年3月18日", "2026년 3월 18일", "２０２６－０３－１８"],
  ])("%s is 18 March 2026", async (date) => {
    expect(await datesOf(dated(date))).toEqual(["2026-03-18"]);
  });

  test.each(["2026-02-30", "31/31/2026", "18 March", "March 2026", "2026-03", "soon", "12", "0026-03-18"])(
    "%s is refused",
    async (date) => {
      await expect(history(dated("2026-03-17", date))).rejects.toThrow(
        `a.csv, row 3, column "date": "${date}" is not a real date`,
      );
    },
  );

  test("one date settles day against month for the whole column", async () => {
    expect(await datesOf(dated("01/02/2026", "13/02/2026"))).toEqual(["2026-02-01", "2026-02-13"]);
    expect(await datesOf(dated("01/02/2026", "01/13/2026"))).toEqual(["2026-01-02", "2026-01-13"]);
  });

  test("when none does, it asks, and the answer is remembered", async () => {
    const text = dated("01/02/2026", "02/02/2026");
    const { choices } = await questionFrom(history(text));
    expect(choices.map(({ label }) => label)).toEqual(["1 February 2026 (day-first)", "2 January 2026 (month-first)"]);
    const { understanding } = await history(text, withAnswer({}, choices[0]!.answer));
    expect(await datesOf(dated("03/02/2026"), understanding.remember)).toEqual(["2026-02-03"]);
  });

  test("a column in both orders, or against the remembered one, is refused", async () => {
    await expect(history(dated("13/01/2026", "14/01/2026", "01/15/2026"))).rejects.toThrow(
      'row 4: "01/15/2026" cannot be read day-first',
    );
    await expect(history(dated("01/15/2026"), { dateOrder: "day-first" })).rejects.toThrow("row 2");
  });

  test("a two-digit year that may come first is a question", async () => {
    const { choices } = await questionFrom(history(dated("26-01-13", "26-01-14")));
    expect(choices.map(({ answer }) => answer.dateOrder)).toEqual(["day-first", "year-first"]);
  });

  test("dates that a spreadsheet has half converted are refused", async () => {
    const rows = [new Date("2026-11-01"), new Date("2026-12-01"), "13/01/2026"].map((date) => [date, "A", 1, 2]);
    await expect(history(await xlsx({ Data: [HEADER.split(","), ...rows] }))).rejects.toThrow("swapped day and month");
  });

  test("a workbook's 1904 dates, padded codes and merged cells", async () => {
    const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    const styles =
      '<numFmts><numFmt numFmtId="164" formatCode="00"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>';
    const rows = [
      ["date", "hospital", "census"].map(text).join(""),
      '<c s="1"><v>44637</v></c><c s="2"><v>1</v></c><c><v>6.9999999999999991</v></c>',
      '<c s="1"><v>44638.999</v></c><c/><c t="e"><v>#DIV/0!</v></c>',
    ];
    const sheet = `<sheetData>${rows.map((row) => `<row>${row}</row>`).join("")}</sheetData><mergeCell ref="B2:B3"/>`;
    const file = rawXlsx(sheet, { properties: '<workbookPr date1904="1"/>', styles });
    expect(await lines(file)).toEqual(["2026-03-18,01,,7", "2026-03-19,01,,"]);
  });
});

describe("numbers", () => {
  test.each(["", "NA", "n/a", "*", "<5", "-999999", "-999999.0", "-", "NULL", "NaN", "#N/A", "..", "k.A.", "\\N"])(
    '"%s" is missing, never 0',
    async (marker) => {
      const { counts, warnings } = await history(census(",", "4", marker));
      expect([counts.map((count) => count.census), warnings]).toEqual([[4, null], []]);
    },
  );

  test("a negative count is missing, with a warning that names its row", async () => {
    const { counts, warnings } = await history(`${HEADER}\n2026-01-01,A,2,9\n2026-01-02,A,-3,8`);
    expect(counts[1]).toMatchObject({ admissions: null, census: 8 });
    expect(warnings).toEqual([expect.stringContaining("a.csv, row 3: admissions of -3")]);
  });

  test.each(["about 12", "12%", "1,23,4", "Infinity", "1e999", "0x10", "3-4"])("%s is refused", async (value) => {
    await expect(history(census(",", "4", value))).rejects.toThrow(
      `row 3, column "census": "${value}" is not a number`,
    );
  });

  test.each([
    [",", ["1,234", "987"], [1234, 987]],
    [";", ["1.234", "987"], [1234, 987]],
    [";", ["1.234", "12,0"], [1234, 12]],
    ["\t", ["1 234", "1'235", "1\u202F236", "1.237,0", "1.238E3"], [1234, 1235, 1236, 1237, 1238]],
    [",", ["12.000", "0.000"], [12, 0]],
    [";", ["1,143", "2,5"], [1.143, 2.5]],
  ])("separated by %j, %j", async (separator, values, expected) => {
    expect(await censusOf(census(separator, ...values))).toEqual(expected);
  });

  test.each([
    [",", "1.234", "2"],
    [";", "12.000", "13.000"],
    [";", "1,143", "2"],
  ])("%j with %s and %s is a question", async (separator, ...values) => {
    const text = census(separator, ...values);
    const { choices } = await questionFrom(history(text));
    const readings = await Promise.all(choices.map(async ({ answer }) => (await censusOf(text, answer))[0]!));
    expect(Math.max(...readings) / Math.min(...readings)).toBeCloseTo(1000);
  });
});

describe("names", () => {
  const named = (...names: string[]) => `${HEADER}\n${names.map((name) => `2026-01-01,${name},1,2\n`).join("")}`;
  const encoded = (text: string, encoding: string) => ({ name: "a.csv", bytes: iconv.encode(text, encoding) });
  const namesIn = async (...args: Parameters<typeof history>) =>
    (await history(...args)).counts.map(({ hospital }) => hospital);

  test("codes stay text", async () => {
    const codes = ["01", "1", "1E5", "2A", "NA", "__proto__", "constructor"];
    expect(await namesIn(named(...codes))).toEqual(codes);
  });

  test.each([
    ["windows-1252", ["Hôpital de Liège", "St Mary’s – East"]],
    ["windows-1252", ["Città", "Coruña", "München", "São João", "Tromsø"]],
    ["windows-1250", ["Gdańsk", "Łódź"]],
    ["windows-1250", ["Plzeň", "Třebíč"]],
    ["windows-1251", ["Городская больница"]],
    ["windows-1254", ["Şişli Eğitim"]],
    ["shift_jis", ["さくら病院"]],
    ["utf-16le", ["Łódź"]],
    ["utf-16be", ["Łódź"]],
  ])("%s is recognised in %j", async (encoding, names) => {
    expect(await namesIn(encoded(named(...names), encoding))).toEqual(names);
  });

  test("an inferred code page is said aloud", async () => {
    const { warnings } = await history(encoded(named("Liège"), "windows-1252"));
    expect(warnings).toEqual([expect.stringContaining('read as windows-1252. Check that "Liège"')]);
  });

  test("a doubtful code page is a question only if it changes a name", async () => {
    const file = encoded(named("北京协和"), "gbk");
    const { choices } = await questionFrom(history(file));
    expect(await namesIn(file, choices.find(({ label }) => label.startsWith("北京协和"))!.answer)).toEqual([
      "北京协和",
    ]);
    expect(await namesIn(encoded(`北京协和\n${named("A")}`, "gbk"))).toEqual(["A"]);
  });

  test("a remembered code page does not garble a file that is now UTF-8", async () => {
    expect(await namesIn(named("Łódź"), { encoding: "windows-1250" })).toEqual(["Łódź"]);
  });

  test("one letter in another encoding is refused by row", async () => {
    const { bytes } = csv(named("Liège", "Sèvres", "Créteil", "Ev?ry"));
    bytes[bytes.indexOf(63)] = 0xe9;
    await expect(history({ name: "a.csv", bytes })).rejects.toThrow("row 5");
  });

  test("a slip of case joins the hospital, unless both report on one day", async () => {
    expect(await namesIn(`${HEADER}\n2026-01-01,RAL,1,2\n2026-01-02,ral.,1,2\n2026-01-03,RAL,1,2`)).toEqual([
      "RAL",
      "RAL",
      "RAL",
    ]);
    expect(await namesIn(named("A", "a"))).toEqual(["A", "a"]);
  });
});
