import { z } from "zod";
import { AdviceChain, type Issued, KIND_WITH_ADVICE } from "./advice-chain.ts";
import {
  type BodyLine,
  BUNDLE_FORMAT,
  bodyLineSchema,
  DOCUMENT_ROLES,
  type DocumentRole,
  type Header,
  headerSchema,
  KIND_WITH_DOCUMENTS,
} from "./bundle.ts";
import { isCanonical, sha256 } from "./canonical.ts";
import { type Checkpoint, readCheckpoint } from "./checkpoint.ts";
import { isUnbroken } from "./key-chain.ts";
import { leafHash, MerkleTree } from "./merkle.ts";
import { fingerprint, isSignedBy } from "./signed-note.ts";

/** What the auditor brings from elsewhere. */
export interface Trust {
  /** Fingerprints of trusted keys. With none, the bundle's own key is taken at its word. */
  fingerprints?: readonly string[];
  /** A checkpoint kept from earlier, which this log must continue. */
  since?: string;
}

export type Verdict =
  | {
      ok: true;
      origin: string;
      events: number;
      plans: number;
      /** Versions of advice, each traced to the signed authority that was in force on its day. */
      advice: number;
      root: string;
      /** Fingerprints of the key that signed the last checkpoint, and of the key that was relied on to trust it. */
      signedBy: string;
      reliedOn: string;
    }
  /** `event` is the first event that cannot be trusted. */
  | { ok: false; fault: string; event?: number };

class Fault extends Error {
  readonly event: number | undefined;

  constructor(message: string, event?: number) {
    super(message);
    this.event = event;
  }
}

type Line<Type> = Extract<BodyLine, { type: Type }>;

const DOCUMENT_NAMES: Record<DocumentRole, string> = { problem: "input", plan: "plan", findings: "findings" };
const hashesSchema = z.record(z.string(), z.unknown()).catch({});

// A canonical event line is {"event":LEAF,"hash":"…","type":"event"}, so the leaf need not be written out again.
const LEAF_START = '{"event":'.length;
const LEAF_END = -`,"hash":"${leafHash("")}","type":"event"}`.length;

/** Insisting on the canonical form leaves no room for a repeated key that two readers would take differently. */
function readLine<Schema extends z.ZodType>(schema: Schema, text: string): z.output<Schema> | undefined {
  try {
    const value = JSON.parse(text);
    return isCanonical(text, value) ? schema.safeParse(value).data : undefined;
  } catch {
    return undefined;
  }
}

function between(first: number, last: number): string {
  return first === last ? `Event ${first} was altered` : `The first altered event is one of ${first} to ${last}`;
}

/** Reads a bundle a line at a time, and holds only the tree's peaks and the chain of authorities. */
class Verifier {
  readonly #header: Header;
  readonly #trust: Trust;
  readonly #kept: Checkpoint | undefined;
  readonly #tree = new MerkleTree();
  #lastHash: string | null = null;
  #signed: { size: number; key: string } | undefined;
  #awaited: { role: DocumentRole; of: string; hash: unknown }[] = [];
  #plans = 0;
  readonly #chain = new AdviceChain();
  #issued: Issued | undefined;
  #advice = 0;

  constructor(firstLine: string, trust: Trust) {
    const header = readLine(headerSchema, firstLine);
    if (!header) throw new Fault(`The first line is not the header of a ${BUNDLE_FORMAT} bundle.`);
    if (!isUnbroken(header.keys)) throw new Fault("A key in the header is not vouched for by the key before it.");
    this.#header = header;
    this.#trust = trust;
    this.#kept = trust.since === undefined ? undefined : this.#readKept(trust.since);
  }

  read(text: string, lineNumber: number): void {
    const line = readLine(bodyLineSchema, text);
    if (this.#awaited.length > 0) this.#checkDocument(line, lineNumber);
    else if (this.#issued || line?.type === "advice") this.#checkAdvice(line, lineNumber);
    else if (line?.type === "document") this.#checkDocument(line, lineNumber);
    else if (line?.type === "event") this.#checkEvent(line, text);
    else if (line) this.#checkCheckpoint(line, lineNumber);
    else {
      const due = this.#tree.size + 1;
      if (due > this.#header.events) throw new Fault(`Line ${lineNumber}, after the last event, was altered.`);
      throw new Fault(`Line ${lineNumber}, where event ${due} is due, was altered and cannot be read.`, due);
    }
  }

  finish(lineNumber: number): Verdict {
    const { size, root } = this.#tree;
    const { origin, events } = this.#header;
    if (this.#awaited.length > 0) this.#checkDocument(undefined, lineNumber);
    if (this.#issued) this.#checkAdvice(undefined, lineNumber);
    if (size < events)
      throw new Fault(`Event ${size + 1} is missing: the bundle ends at ${size} of ${events}.`, size + 1);
    if (size > events) throw new Fault(`Event ${events + 1} is past the end that the header gives.`, events + 1);
    if (this.#kept && size < this.#kept.size) {
      throw new Fault(
        `Event ${size + 1} is missing: the log was shortened. The kept checkpoint has ${this.#kept.size} events.`,
        size + 1,
      );
    }
    if (this.#signed?.size !== size) {
      const first = (this.#signed?.size ?? 0) + 1;
      throw new Fault(`No signed checkpoint covers event ${first} or any after it.`, first);
    }
    const { key } = this.#signed;
    const keys = { signedBy: fingerprint(key), reliedOn: this.#reliedOn(key) };
    return { ok: true, origin, events, plans: this.#plans, advice: this.#advice, root, ...keys };
  }

  #readKept(note: string): Checkpoint {
    const kept = readCheckpoint(note);
    if (!kept) throw new Fault("The kept checkpoint cannot be read.");
    if (kept.origin !== this.#header.origin) {
      throw new Fault(`The kept checkpoint is of ${kept.origin}, but this bundle is of ${this.#header.origin}.`);
    }
    return kept;
  }

  #signerOf(note: string): string | undefined {
    return this.#header.keys.findLast(({ key }) => isSignedBy(note, key))?.key;
  }

  /** Trust passes forward along the handovers, never back. */
  #reliedOn(signer: string): string {
    const { fingerprints = [], since } = this.#trust;
    const keys = this.#header.keys.map(({ key }) => key);
    const vouching = keys.slice(0, keys.indexOf(signer) + 1);
    if (fingerprints.length > 0) {
      const trusted = vouching.map(fingerprint).findLast((print) => fingerprints.includes(print));
      if (trusted) return trusted;
      throw new Fault(`The bundle is signed by ${fingerprint(signer)}, which is not the given key or its successor.`);
    }
    if (since === undefined) return fingerprint(signer);
    const signerOfKept = vouching.find((key) => isSignedBy(since, key));
    if (signerOfKept) return fingerprint(signerOfKept);
    throw new Fault(`The bundle is signed by ${fingerprint(signer)}, which does not follow the kept checkpoint's key.`);
  }

  #checkEvent({ event, hash }: Line<"event">, text: string): void {
    const due = this.#tree.size + 1;
    if (leafHash(text.slice(LEAF_START, LEAF_END)) !== hash) {
      throw new Fault(`Event ${due} was altered: it no longer matches its hash.`, due);
    }
    if (event.number !== due) {
      throw new Fault(`Event ${due} is missing or out of order: event ${event.number} stands in its place.`, due);
    }
    if (event.previous !== this.#lastHash) {
      const first = Math.max(1, due - 1);
      throw new Fault(`Event ${first} was altered: event ${due} records another hash for the event before it.`, first);
    }
    this.#lastHash = hash;
    this.#tree.append(hash);
    if (due === this.#kept?.size && this.#tree.root !== this.#kept.root) {
      throw new Fault(`The log was rebuilt: its first ${due} events are not those of the kept checkpoint.`, 1);
    }
    this.#followChain(event);
    if (event.kind !== KIND_WITH_DOCUMENTS) return;
    const hashes = hashesSchema.parse(event.after);
    this.#awaited = DOCUMENT_ROLES.map((role) => ({ role, of: event.object.id, hash: hashes[`${role}Hash`] }));
    this.#plans += 1;
  }

  #followChain({ number, kind, object, after }: Line<"event">["event"]): void {
    let fault: string | undefined;
    if (kind.startsWith("authority.")) fault = this.#chain.followAuthority(kind, object.id, after);
    if (kind === KIND_WITH_ADVICE) {
      const issued = this.#chain.readIssue(object.id, after);
      if (typeof issued === "string") fault = issued;
      else this.#issued = issued;
    }
    if (fault) throw new Fault(`Event ${number} ${fault}.`, number);
  }

  #checkAdvice(line: BodyLine | undefined, lineNumber: number): void {
    const issued = this.#issued;
    const event = this.#tree.size;
    const stored = line?.type === "advice" ? line : undefined;
    if (!issued)
      throw new Fault(`No event issued the advice for ${stored?.date} on line ${lineNumber}: it was inserted.`);
    const fault = stored?.id === issued.id ? this.#chain.checkStored(issued, stored) : "is missing or cannot be read";
    if (fault) throw new Fault(`The advice for ${issued.date} that event ${event} issued ${fault}.`, event);
    this.#issued = undefined;
    this.#advice += 1;
  }

  #checkDocument(line: BodyLine | undefined, lineNumber: number): void {
    const awaited = this.#awaited.shift();
    const event = this.#tree.size;
    if (!awaited)
      throw new Fault(
        `Event ${event + 1} is missing: no event refers to the document on line ${lineNumber}.`,
        event + 1,
      );
    const name = `The stored ${DOCUMENT_NAMES[awaited.role]} that event ${event} refers to (plan ${awaited.of})`;
    if (line?.type !== "document" || line.role !== awaited.role || line.of !== awaited.of) {
      throw new Fault(`${name} is missing or cannot be read.`, event);
    }
    if (sha256(line.text) !== awaited.hash) throw new Fault(`${name} was altered.`, event);
  }

  #checkCheckpoint({ note }: Line<"checkpoint">, lineNumber: number): void {
    const { size, root } = this.#tree;
    const checkpoint = readCheckpoint(note);
    const key = this.#signerOf(note);
    if (!key || checkpoint?.origin !== this.#header.origin) {
      throw new Fault(`The checkpoint on line ${lineNumber} is not signed for this log by any of the bundle's keys.`);
    }
    if (checkpoint.size > size) {
      throw new Fault(`Event ${size + 1} is missing or out of order: a signed checkpoint covers it.`, size + 1);
    }
    if (checkpoint.size < size) {
      const due = checkpoint.size + 1;
      throw new Fault(`Event ${due} is out of order: it stands before the checkpoint of ${checkpoint.size}.`, due);
    }
    if (checkpoint.root !== root) {
      const first = Math.min(size, (this.#signed?.size ?? 0) + 1);
      throw new Fault(`${between(first, size)}: the signed checkpoint of ${size} events does not match.`, first);
    }
    this.#signed = { size, key };
  }
}

/** Checks a bundle in one pass, and stops at the first fault. */
export async function verifyBundle(
  lines: AsyncIterable<string> | Iterable<string>,
  trust: Trust = {},
): Promise<Verdict> {
  let verifier: Verifier | undefined;
  let lineNumber = 0;
  try {
    for await (const line of lines) {
      lineNumber += 1;
      if (line === "") continue;
      if (verifier) verifier.read(line, lineNumber);
      else verifier = new Verifier(line, trust);
    }
    return verifier?.finish(lineNumber) ?? { ok: false, fault: "The bundle is empty." };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { ok: false, fault: error.message, event: error.event };
  }
}
