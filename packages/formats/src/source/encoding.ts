import { BadInput } from "@surgeplan/domain";
import { OpenQuestion } from "../question.ts";
import { quoted } from "../wording.ts";
import { rankCodePages } from "./code-pages.ts";
import type { InputFile, Source } from "./sheet.ts";

interface Decoded extends Pick<Source, "vouchFor"> {
  text: string;
  encoding: string;
}

const BEYOND_ASCII = /[^\p{ASCII}]/u;
const SAMPLE_BYTES = 4096;

export function utf16Kind(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = (zeros(1) - zeros(0)) / sample.length;
  if (Math.abs(lead) > 0.2) return lead > 0 ? "utf-16le" : "utf-16be";
  return undefined;
}

/** Text in a code page is hardly ever valid UTF-8 by chance, so mostly valid means UTF-8 with some damage. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes("\uFFFD")) return true;
  let lead = 0;
  for (const [letter] of text.matchAll(/[^\p{ASCII}]/gu).take(SAMPLE_BYTES)) lead += letter === "\uFFFD" ? -2 : 1;
  return lead > 0;
}

function refuseDamaged(name: string, place: string): undefined {
  if (!name.includes("\uFFFD")) return;
  throw new BadInput(`${place}: ${quoted(name)} has a letter in another encoding. Save the file again as UTF-8`);
}

function decodeAs(encoding: string, bytes: Uint8Array): Decoded {
  return { text: new TextDecoder(encoding).decode(bytes), encoding, vouchFor: refuseDamaged };
}

/** The doubt matters only if it reaches a name, so the question waits until one is read. */
function guessCodePage(bytes: Uint8Array): Decoded {
  const { readings, sure } = rankCodePages(bytes);
  const encoding = readings[0]?.encoding ?? "windows-1252";
  const vouchFor = (name: string, place: string): string | undefined => {
    if (!BEYOND_ASCII.test(name)) return undefined;
    if (sure) return `the file is not UTF-8 and was read as ${encoding}. Check that ${quoted(name)} is spelt right`;
    throw new OpenQuestion(place, {
      about: "encoding",
      text: `the file is not UTF-8, and its encoding decides how ${quoted(name)} is spelt. Which reading is right?`,
      choices: readings.map(({ encoding, sample }) => ({ label: `${sample} (${encoding})`, answer: { encoding } })),
    });
  };
  return { ...decodeAs(encoding, bytes), vouchFor };
}

export function decode({ name, bytes }: InputFile, chosen: string | undefined): Decoded {
  const unicode = decodeAs(utf16Kind(bytes) ?? "utf-8", bytes);
  const start = unicode.text.slice(0, SAMPLE_BYTES);
  if ((start.match(/[^\P{Cc}\s\0]/gu)?.length ?? 0) > 8 + start.length / 20) {
    throw new BadInput(`${name}: this is not a text file or a workbook. Save the table as .xlsx or CSV`);
  }
  if (unicode.encoding !== "utf-8" || isMostlyUtf8(unicode.text)) return unicode;
  return chosen ? decodeAs(chosen, bytes) : guessCodePage(bytes);
}
