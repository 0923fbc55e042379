import {
  BUNDLE_FORMAT,
  DOCUMENT_ROLES,
  hashEvent,
  keyPairFrom,
  MerkleTree,
  sha256,
  signCheckpoint,
  writeLine,
} from "../src/index.ts";

const ORIGIN = "surgeplan/test";
export const SOLVED = 4;

export const key = (byte) => keyPairFrom("surgeplan", Buffer.alloc(32, byte));

/** A synthetic log, with one plan at event `SOLVED`. `edit` changes events before they are hashed. */
export function makeBundle({
  size = 12,
  signer = key(1),
  keys = [{ key: signer.verifierKey }],
  edit = (event) => event,
} = {}) {
  const lines = [writeLine({ type: "header", format: BUNDLE_FORMAT, origin: ORIGIN, events: size, keys })];
  const tree = new MerkleTree();
  const documents = DOCUMENT_ROLES.map((role) => ({ type: "document", role, of: "run", text: `{"${role}":40}` }));
  let previous = null;
  for (let number = 1; number <= size; number++) {
    const solved = number === SOLVED;
    const event = edit({
      version: 1,
      number,
      previous,
      at: new Date(number * 1000).toISOString(),
      kind: solved ? "plan.solved" : "plan.commented",
      actor: { type: "person", id: "1", name: "Planner in Łódź" },
      object: { type: "plan", id: "run", name: "=1+1" },
      before: null,
      after: solved
        ? Object.fromEntries(documents.map(({ role, text }) => [`${role}Hash`, sha256(text)]))
        : { text: "a\nb\u2028" },
    });
    previous = hashEvent(event);
    tree.append(previous);
    lines.push(writeLine({ type: "event", event, hash: previous }), ...(solved ? documents.map(writeLine) : []));
  }
  const note = signCheckpoint({ origin: ORIGIN, size, root: tree.root }, signer.signerKey);
  return { lines: [...lines, writeLine({ type: "checkpoint", note })], note };
}
