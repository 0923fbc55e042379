import { addDays, BadInput, LIMITS } from "@surgeplan/domain";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { csv, HEADER, history, lines, rawXlsx, xlsx } from "./files.ts";

/** Rewrites the unpacked size that the archive declares for its last part, the worksheet. */
function declaring(size: number, file: ReturnType<typeof rawXlsx>) {
  const bytes = Buffer.from(file.bytes);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return { ...file, bytes };
}

test("past a limit, the refusal names it", async () => {
  await expect(history({ name: "a.csv", bytes: new Uint8Array(LIMITS.uploadBytes + 1) })).rejects.toThrow(
    "limit of 50 MB",
  );
  await expect(history(`${HEADER}\n${"1,2\n".repeat(LIMITS.rows + 1)}`)).rejects.toThrow("limit of 2 million rows");
  await expect(history("1,".repeat(20_000))).rejects.toThrow("limit of 16,384 columns");
  await expect(history("x".repeat(2_000_000))).rejects.toThrow("limit of 1 million characters");
});

test("a zip bomb is refused, whether or not it owns up to its size", async () => {
  const bomb = rawXlsx("<row/>".repeat(500_000));
  await expect(history(declaring(LIMITS.unpackedBytes + 1, bomb))).rejects.toThrow("over the limit of 500 MB unpacked");
  await expect(history(declaring(400_000_000, bomb))).rejects.toThrow("limit of 200 times its size");
  await expect(history(declaring(1000, bomb))).rejects.toThrow("holds more than it declares");
  await expect(history(rawXlsx(`<row><c><v>${" ".repeat(3_000_000)}</v></c></row>`))).rejects.toThrow(
    "limit of 1 million characters",
  );
  await expect(history(rawXlsx('<row><c r="ZZZZZZ1"><v>1</v></c></row>'))).rejects.toThrow("limit of 16,384 columns");
});

test("a long file loses no row between turns, and other work runs meanwhile", async () => {
  const rows = Array.from(
    { length: 30_000 },
    (_, row) => `${addDays("2020-01-01", row % 1000)},"H, ${Math.floor(row / 1000)}",${row},`,
  );
  let waited = false;
  setImmediate(() => {
    waited = true;
  });
  const { counts } = await history(`${HEADER}\n${rows.join("\n")}\n`);
  expect([counts.length, new Set(counts.map(({ admissions }) => admissions)).size, waited]).toEqual([
    30_000,
    30_000,
    true,
  ]);
  await expect(history(`${HEADER}\n${rows.join("\n")}\nsoon,H,1,1`)).rejects.toThrow("row 30002");
});

test("a damaged file is read or refused, and never crashes the reader", async () => {
  const text = `${HEADER}\n13/01/2026,"A, B",1,2\n14/01/2026,Łódź,3,4\n`;
  const originals = [
    csv(text).bytes,
    (await xlsx({ Data: [HEADER.split(","), [new Date("2026-01-13"), "A", 1, 2]] })).bytes,
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(
    fc.constantFrom(...originals),
    damage,
    fc.nat(30),
    async (original, changes, cut) => {
      const bytes = original.slice(0, original.length - (cut > 25 ? cut : 0));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      await history({ name: "a", bytes }).catch((error) => expect(error).toBeInstanceOf(BadInput));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a workbook with one wrong bit never gives other figures", async () => {
  const row = (...cells: string[]) => `<row>${cells.map((cell) => `<c t="str"><v>${cell}</v></c>`).join("")}</row>`;
  const file = rawXlsx(row("date", "hospital", "census") + row("2026-01-13", "North", "4759"));
  const outcomes = new Set();
  for (const at of file.bytes.keys()) {
    const bytes = file.bytes.with(at, file.bytes[at]! ^ 8);
    outcomes.add(await lines({ ...file, bytes }).then(String, () => "refused"));
  }
  expect([...outcomes].sort()).toEqual(["2026-01-13,North,,4759", "refused"]);
});
