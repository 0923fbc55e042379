import { noteText, signNote } from "./signed-note.ts";

/** A C2SP checkpoint: which log, how many events, and the root of their tree. */
export interface Checkpoint {
  origin: string;
  size: number;
  root: string;
}

const TEXT = /^([^\n]+)\n(0|[1-9]\d{0,14})\n([A-Za-z0-9+/]{43}=)\n/;

export function signCheckpoint({ origin, size, root }: Checkpoint, signerKey: string): string {
  return signNote(`${origin}\n${size}\n${root}\n`, signerKey);
}

/** Reads what a note claims. It does not check the signature. */
export function readCheckpoint(note: string): Checkpoint | undefined {
  const [, origin, size, root] = TEXT.exec(noteText(note)) ?? [];
  return origin && size && root ? { origin, size: Number(size), root } : undefined;
}
