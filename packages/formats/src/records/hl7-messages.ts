// Finds the messages in a file, whether they come bare, in MLLP frames or in batches.
import { Hl7Context, Hl7Segment } from "@medplum/core";
import { BadInput } from "@surgeplan/domain";
import { cutShort, linesOf, type RecordText } from "./record-file.ts";

/** A message's header, and those of its other segments that say who is where. */
export interface Message {
  /** Counted from 1 in its file. */
  number: number;
  header: Hl7Segment;
  segments: Hl7Segment[];
}

const FRAME = { start: "\x0B", end: "\x1C" };
const WANTED = new Set(["EVN", "PID", "PV1", "MRG"]);

/** Files that were joined together may have a header in the middle of a line. */
function splitSegments(text: string): string[] {
  return text
    .replaceAll(FRAME.start, `\n${FRAME.start}\n`)
    .replaceAll(FRAME.end, `\n${FRAME.end}\n`)
    .replaceAll("MSH|^~", "\nMSH|^~")
    .split(/[\r\n\uFEFF]+/);
}

function checkEnds({ name, head, tail }: RecordText): void {
  if (tail.lastIndexOf(FRAME.start) > tail.lastIndexOf(FRAME.end))
    throw cutShort(name, "its last MLLP frame is not closed");
  const last = splitSegments(tail).findLast((line) => /\w/.test(line)) ?? "";
  if (/^\W*[BF]HS/.test(head) && !/^\s*[BF]TS/.test(last)) throw cutShort(name, "its batch has no trailer");
}

/** Keeps the last header's delimiters, which hardly ever change. */
class Delimiters {
  #marks = "";
  context = new Hl7Context();

  takeFrom(header: string): void {
    const marks = header.slice(3, 8);
    if (marks !== this.#marks) this.context = new Hl7Context("\r", ...marks);
    this.#marks = marks;
  }
}

/** With no frame or trailer, only its likeness to the others shows whether the last message is whole. */
function checkLastLine(text: RecordText, line: string, separator: string): string | undefined {
  const name = line.slice(0, 3);
  const earlier = splitSegments(text.tail).slice(0, -1);
  const others = earlier.filter((other) => other.startsWith(name));
  const fields = (segment: string): number => segment.split(separator).length;
  const isShort = WANTED.has(name) && others.length > 1 && others.every((other) => fields(other) > fields(line));
  if (isShort || line.length < 4 || name === "MSH" || name === "EVN") {
    throw cutShort(text.name, "its last message stops part of the way through");
  }
  const isAlone = earlier.filter((other) => other.startsWith("MSH")).length <= 1;
  return isAlone
    ? undefined
    : `${text.name}: the last message has no line break after it. Check that the file is complete`;
}

/** Calls `visit` for each message. Returns a warning if the file may be incomplete. */
export async function eachMessage(text: RecordText, visit: (message: Message) => void): Promise<string | undefined> {
  checkEnds(text);
  const delimiters = new Delimiters();
  let message: Message | undefined;
  let count = 0;
  let countBeforeBatch = 0;
  let inFrame = false;
  let line = "";

  const close = (): void => {
    if (message) visit(message);
    message = undefined;
  };
  const checkBatch = (trailer: string): void => {
    const declared = Number(Hl7Segment.parse(trailer, delimiters.context).getComponent(1, 1));
    const found = count - countBeforeBatch;
    if (declared > found) throw new BadInput(`${text.name}: a batch declares ${declared} messages, but holds ${found}`);
    countBeforeBatch = count;
  };

  for await (const lines of linesOf(text, splitSegments)) {
    for (line of lines) {
      if (line === FRAME.start && inFrame) throw cutShort(text.name, `the frame of message ${count} is not closed`);
      if (line === FRAME.start || line === FRAME.end) inFrame = line === FRAME.start;
      line = line.trim();
      const name = line.slice(0, 3);
      if (name === "MSH") {
        close();
        delimiters.takeFrom(line);
        message = { number: ++count, header: Hl7Segment.parse(line, delimiters.context), segments: [] };
      } else if (WANTED.has(name)) {
        message?.segments.push(Hl7Segment.parse(line, delimiters.context));
      } else if (name === "BHS") {
        countBeforeBatch = count;
      } else if (name === "BTS") {
        checkBatch(line);
      }
    }
  }
  const isUnfinished = /^[A-Z]/.test(line) && !/^[BF]TS/.test(line);
  const warning = isUnfinished ? checkLastLine(text, line, delimiters.context.fieldSeparator) : undefined;
  close();
  return warning;
}
