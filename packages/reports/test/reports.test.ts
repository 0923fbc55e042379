import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { writePdf, writeWorkbook } from "../src/index.ts";

const NAMES = ["=1+1", "<b>x</b>", "St. Mary's: 3-East", "Łódź ≥ 2", "__proto__", "constructor"];
const report = {
  title: "Łódź plan",
  footer: "Synthetic data",
  sections: [
    {
      heading: "Hospitals",
      lines: ["First line\nSecond line"],
      table: { columns: ["Name", "Beds"], rows: NAMES.map((name, beds) => [name, beds]) },
    },
  ],
};

test("text stays text in a PDF", async () => {
  const { text, totalPages } = await extractText(new Uint8Array(await writePdf(report)), { mergePages: true });
  for (const words of [...NAMES, "Łódź plan", "Second line", "page 1 of 1"]) expect(text).toContain(words);
  expect(totalPages).toBe(1);
});

test("other scripts are drawn, and a character that no font has is spelt out", async () => {
  const names = ["東京都立病院", "서울 ICU", "Łódź 中"];
  const table = { columns: ["Name"], rows: [...names, "Ward \u{10FFFD}"].map((name) => [name]) };
  const pdf = await writePdf({ title: "北京", footer: "大阪", sections: [{ heading: "ひろしま", table }] });
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  for (const words of [...names, "北京", "大阪", "ひろしま", "[U+10FFFD]"]) expect(text).toContain(words);
});

test("a long table runs on to further pages and loses no row", async () => {
  const rows = Array.from({ length: 150 }, (_, i) => [`Unit ${i};`, i]);
  const pdf = await writePdf({
    ...report,
    sections: [{ heading: "Units", table: { columns: ["Name", "Beds"], rows } }],
  });
  const { text, totalPages } = await extractText(new Uint8Array(pdf), { mergePages: true });
  expect(totalPages).toBeGreaterThan(2);
  expect(rows.filter(([name]) => !text.includes(name))).toEqual([]);
});

test("text stays text in a workbook", async () => {
  const files = unzipSync(await writeWorkbook(report));
  const sheet = strFromU8(files["xl/worksheets/sheet1.xml"]);
  const strings = [...strFromU8(files["xl/sharedStrings.xml"]).matchAll(/<t[^>]*>(.*?)<\/t>/gs)].map(([, text]) =>
    text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&apos;", "'"),
  );
  const cells = [...sheet.matchAll(/t="s"[^>]*><v>(.*?)<\/v>/g)].map(([, index]) => strings[Number(index)]);
  expect(cells).toEqual(expect.arrayContaining([...NAMES, "First line\nSecond line"]));
  expect(sheet).not.toContain("<f>");
});

test("a date is a date in a workbook, and has its year in a PDF", async () => {
  const table = { columns: ["Date"], rows: [[{ date: "2026-01-13" }]] };
  const dated = { ...report, sections: [{ heading: "Days", table }] };
  const files = unzipSync(await writeWorkbook(dated));
  expect(strFromU8(files["xl/worksheets/sheet1.xml"])).toMatch(/<c [^>]*s="\d+"[^>]*><v>46035<\/v>/);
  expect(strFromU8(files["xl/styles.xml"])).toContain("d mmm yyyy");
  expect((await extractText(new Uint8Array(await writePdf(dated)), { mergePages: true })).text).toContain(
    "13 Jan 2026",
  );
});
