import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fingerprint, handOver, hashEvent, verifyBundle, writeLine } from "../src/index.ts";
import { key, makeBundle, SOLVED } from "./bundles.ts";

const { lines, note } = makeBundle();
const NUMBERS = Array.from({ length: 12 }, (_, index) => index + 1);
const lineOf = (number) => lines.findIndex((line) => JSON.parse(line).event?.number === number);
const print = (byte) => fingerprint(key(byte).verifierKey);
const forge = (number) => (event) => (event.number === number ? { ...event, at: "2020-01-01T00:00:00.000Z" } : event);

test("an untouched bundle verifies, and says which key it relied on", async () => {
  expect(await verifyBundle(lines)).toMatchObject({ ok: true, events: 12, plans: 1, reliedOn: print(1) });
});

test.each(NUMBERS)("editing, rehashing, removing, repeating or moving event %i is caught there", async (number) => {
  const at = lineOf(number);
  const event = forge(number)(JSON.parse(lines[at]).event);
  const tampered = {
    edited: lines.with(at, lines[at].replace("Łódź", "Lodz")),
    rehashed: lines.with(at, writeLine({ type: "event", event, hash: hashEvent(event) })),
    "given a second kind": lines.with(at, lines[at].replace('{"event":{', '{"event":{"kind":"other",')),
    removed: lines.toSpliced(at, 1),
    "moved to the end": [...lines.toSpliced(at, 1), lines[at]],
  };
  for (const [how, bundle] of Object.entries(tampered)) {
    // Only the checkpoint vouches for the last hash, so it gives a range that begins earlier.
    const first = how === "rehashed" && number === 12 ? 1 : number;
    expect(await verifyBundle(bundle), how).toMatchObject({ ok: false, event: first });
  }
  expect(await verifyBundle(lines.toSpliced(at, 0, lines[at]))).toMatchObject({ ok: false });
});

test("changing any one character of a bundle is caught", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(lines.length - 1), fc.nat(), fc.constantFrom(...'0aZ" '), async (index, place, letter) => {
      const at = place % lines[index].length;
      const line = lines[index].slice(0, at) + letter + lines[index].slice(at + 1);
      fc.pre(line !== lines[index]);
      expect(await verifyBundle(lines.with(index, line))).toMatchObject({ ok: false });
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([
  [1, "input"],
  [2, "plan"],
  [3, "findings"],
])("an edited or missing document %i is named as the %s", async (offset, name) => {
  const at = lineOf(SOLVED) + offset;
  for (const bundle of [lines.with(at, lines[at].replace("40", "41")), lines.toSpliced(at, 1)]) {
    expect(await verifyBundle(bundle)).toMatchObject({
      event: SOLVED,
      fault: expect.stringContaining(`stored ${name}`),
    });
  }
});

test("a bundle that is cut short anywhere does not verify", async () => {
  for (let length = 0; length < lines.length; length++) {
    expect(await verifyBundle(lines.slice(0, length))).toMatchObject({ ok: false });
  }
});

test("a log rebuilt or shortened by the key's holder passes alone, and fails against a kept checkpoint", async () => {
  const [rebuilt, shortened] = [makeBundle({ size: 15, edit: forge(7) }).lines, makeBundle({ size: 9 }).lines];
  for (const bundle of [rebuilt, shortened]) expect(await verifyBundle(bundle)).toMatchObject({ ok: true });
  expect((await verifyBundle(rebuilt, { since: note })).fault).toContain("was rebuilt");
  expect(await verifyBundle(shortened, { since: note })).toMatchObject({ ok: false, event: 10 });
  expect(await verifyBundle(makeBundle({ size: 15 }).lines, { since: note })).toMatchObject({ ok: true });
});

test("trust follows a handover forwards, and never reaches a key that was only listed", async () => {
  const first = [{ key: key(1).verifierKey }];
  const rotated = makeBundle({ size: 15, signer: key(2), keys: handOver(first, key(1).signerKey, key(2).verifierKey) });
  for (const trust of [{ fingerprints: [print(1)] }, { since: note }]) {
    expect(await verifyBundle(rotated.lines, trust)).toMatchObject({
      ok: true,
      reliedOn: print(1),
      signedBy: print(2),
    });
    const stranger = [{ key: key(3).verifierKey }];
    for (const keys of [
      stranger,
      [...first, ...stranger],
      handOver(first, key(3).signerKey, key(3).verifierKey),
      handOver(stranger, key(3).signerKey, key(1).verifierKey),
    ]) {
      expect(await verifyBundle(makeBundle({ size: 15, signer: key(3), keys }).lines, trust)).toMatchObject({
        ok: false,
      });
    }
  }
});
