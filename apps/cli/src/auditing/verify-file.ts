import { createReadStream, existsSync } from "node:fs";
import { BadInput, formatCount } from "@surgeplan/domain";
import { fingerprint, isVerifierKey, readCheckpoint, type Verdict, verifyBundle } from "@surgeplan/ledger";
import { z } from "zod";
import { explainUnreadable, readInputFile } from "../input-files.ts";

const DOES_NOT_VERIFY = 1;
const FINGERPRINT = /^(?:SHA256:)?([0-9a-f]{64})$/i;

export interface VerifyFlags {
  key?: string[];
  since?: string;
  json?: boolean;
}

/** A file that cannot be read is bad input, and must not pass for a log that does not verify. */
async function* chunksOf(path: string): AsyncGenerator<string> {
  try {
    yield* createReadStream(path, "utf8");
  } catch (error) {
    throw explainUnreadable(path, error);
  }
}

/** The stream is read only as fast as its lines are used. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let partial = "";
  for await (const chunk of chunksOf(path)) {
    const [rest, ...begun] = chunk.split("\n");
    partial += rest;
    for (const next of begun) {
      yield partial.endsWith("\r") ? partial.slice(0, -1) : partial;
      partial = next;
    }
  }
  if (partial) yield partial;
}

function fingerprintsIn(text: string): string[] {
  return text.split(/\s+/).flatMap((word) => {
    if (isVerifierKey(word)) return [fingerprint(word)];
    const digits = FINGERPRINT.exec(word)?.[1];
    return digits ? [`SHA256:${digits.toLowerCase()}`] : [];
  });
}

async function readKey(given: string): Promise<string[]> {
  const text = existsSync(given) ? new TextDecoder().decode((await readInputFile(given)).bytes) : given;
  const fingerprints = fingerprintsIn(text);
  if (fingerprints.length === 0) throw new BadInput("--key: expected a fingerprint, a public key, or a file with one");
  return fingerprints;
}

function noteIn(bundleLine: string): string {
  try {
    return z.object({ note: z.string() }).parse(JSON.parse(bundleLine)).note;
  } catch {
    return "";
  }
}

/** A checkpoint file, or the checkpoint that ends an earlier bundle. */
async function readKept(path: string): Promise<string> {
  let kept = "";
  for await (const line of linesOf(path)) {
    if (line.startsWith("{")) kept = noteIn(line);
    else kept += `${line}\n`;
  }
  const note = `${kept.trim()}\n`;
  if (!readCheckpoint(note)) throw new BadInput(`${path}: this is neither a checkpoint nor a whole bundle`);
  return note;
}

function describe(verdict: Verdict, { key, since }: VerifyFlags): string {
  if (!verdict.ok) return `NOT VERIFIED. ${verdict.fault}`;
  const { events, plans, advice, origin, root, signedBy, reliedOn } = verdict;
  return [
    `Verified: ${formatCount(events, "event")} and ${formatCount(plans, "plan")} are as they were signed.`,
    ...(advice > 0
      ? [`So is the advice (${formatCount(advice, "version")}), all of it within a signed authority.`]
      : []),
    `  Log   ${origin}`,
    `  Root  ${root}`,
    `  Key   ${reliedOn}${signedBy === reliedOn ? "" : `, which handed over to ${signedBy}`}`,
    since
      ? "The log continues the kept checkpoint."
      : "To rule out a rebuilt or shortened log, add --since CHECKPOINT.",
    ...(key || since ? [] : ["The key came from the bundle itself. Compare it with one that you trust, or add --key."]),
  ].join("\n");
}

export async function verifyFile(path: string, flags: VerifyFlags): Promise<void> {
  const fingerprints = (await Promise.all((flags.key ?? []).map(readKey))).flat();
  const since = flags.since === undefined ? undefined : await readKept(flags.since);
  const verdict = await verifyBundle(linesOf(path), { fingerprints, since });
  console.log(flags.json ? JSON.stringify(verdict) : describe(verdict, flags));
  if (!verdict.ok) process.exitCode = DOES_NOT_VERIFY;
}
