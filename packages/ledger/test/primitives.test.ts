import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalJson, keyPairFrom, MerkleTree, readCheckpoint, signCheckpoint } from "../src/index.ts";
import { leafHash } from "../src/merkle.ts";
import { isSignedBy } from "../src/signed-note.ts";

const sha = (...parts) => createHash("sha256").update(Buffer.concat(parts)).digest();

/** The tree hash as RFC 6962, section 2.1 defines it. */
function definedRoot(leaves) {
  if (leaves.length === 0) return sha();
  if (leaves.length === 1) return sha(Buffer.of(0), Buffer.from(leaves[0]));
  const split = 2 ** Math.ceil(Math.log2(leaves.length) - 1);
  return sha(Buffer.of(1), definedRoot(leaves.slice(0, split)), definedRoot(leaves.slice(split)));
}

test("the tree has the root that RFC 6962 defines, wherever it is put down and taken up", async () => {
  const leaves = fc.array(fc.string({ unit: "grapheme" }), { maxLength: 130, size: "max" });
  await fc.assert(
    fc.property(leaves, fc.nat(130), (data, pause) => {
      let tree = new MerkleTree();
      for (const [index, leaf] of data.entries()) {
        if (index === pause) tree = new MerkleTree(tree.size, tree.peaks);
        tree.append(leafHash(leaf));
      }
      expect(tree.root).toBe(definedRoot(data).toString("base64"));
      expect(tree.peaks.length).toBeLessThanOrEqual(32 * Math.log2(data.length + 1));
    }),
    { seed: 1 },
  );
});

test("canonical JSON sorts keys by UTF-16 unit and writes numbers in their shortest form", () => {
  const value = JSON.parse('{"ﬁ":1.0,"😀":1E21,"b":[0.10,"Łódź\\n"],"__proto__":null,"10":1,"9":2}');
  expect(canonicalJson(value)).toBe('{"10":1,"9":2,"__proto__":null,"b":[0.1,"Łódź\\n"],"😀":1e+21,"ﬁ":1}');
});

test("the signed-note specification's own example verifies", () => {
  const key = "example.com/foo+530d903a+AekyeRrm56hApGFkyQR4ZCbV54Id2LKaANYcrnKv3U2k";
  const note =
    "This is an example message.\n\n— example.com/foo Uw2QOkn8srV1yJGh2VYRlL1Tnagv1YEq6TfXppzi2ONncAlTgK7Ztg1ERYNZXsYjOBH3mFXmRKuwHjG1Yu72IneyaQM=\n";
  expect(isSignedBy(note, key)).toBe(true);
  expect(isSignedBy(note.replace("example message", "other message"), key)).toBe(false);
});

test("a checkpoint reads back, names its key by the standard id, and is signed by that key only", () => {
  const [ours, theirs] = [1, 2].map((byte) => keyPairFrom("surgeplan", Buffer.alloc(32, byte)));
  const checkpoint = { origin: "surgeplan/demo", size: 0, root: new MerkleTree().root };
  const note = signCheckpoint(checkpoint, ours.signerKey);
  expect(note).toMatch(/^surgeplan\/demo\n0\n47DEQpj8HBSa\+\/TImW\+5JCeuQeRkm5NMpJWZG3hSuFU=\n\n— surgeplan \S+\n$/);
  expect(readCheckpoint(note)).toEqual(checkpoint);
  expect([ours, theirs].map(({ verifierKey }) => isSignedBy(note, verifierKey))).toEqual([true, false]);
  const [, id, key] = ours.verifierKey.match(/^surgeplan\+(\w+)\+(.+)$/);
  expect(id).toBe(sha(Buffer.from("surgeplan\n"), Buffer.from(key, "base64")).toString("hex", 0, 4));
});
