/// <reference path="./saxen.d.ts" />
import { BadInput } from "@surgeplan/domain";
import { Parser } from "saxen";
import { utf16Kind } from "./encoding.ts";
import { damaged, type ZipEntry } from "./zip.ts";

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. */
export interface XmlHooks {
  open(tag: string, attributes: () => Attributes, decode: (text: string) => string): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** The parser holds unfinished text in memory. A spreadsheet's cell has at most 32,767 characters. */
const LONGEST_TEXT = 1_000_000;

function localName(tag: string): string {
  return tag.slice(tag.indexOf(":") + 1);
}

/** The parser's own decoding keeps only 16 bits of a numbered character. */
function withRareCharacters(text: string): string {
  if (!text.includes("&#")) return text;
  return text.replace(/&#(x[\da-f]{5,8}|\d{5,8});/gi, (reference, digits: string) => {
    const code = Number(digits.replace(/^x/i, "0x"));
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

export async function walkXml(fileName: string, part: ZipEntry, hooks: XmlHooks): Promise<void> {
  const parser = new Parser();
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let sinceTag = 0;
  parser.on("openTag", (tag, attributes, decode) => {
    sinceTag = 0;
    hooks.open(localName(tag), attributes, decode);
  });
  parser.on("closeTag", (tag) => hooks.close?.(localName(tag)));
  parser.on("text", (text, decode) => hooks.text?.(decode(withRareCharacters(text))));
  parser.on("cdata", (text) => hooks.text?.(text));
  parser.on("error", () => {
    throw damaged(fileName);
  });
  for await (const chunk of part.chunks()) {
    decoder ??= new TextDecoder(utf16Kind(chunk));
    sinceTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    if (sinceTag > LONGEST_TEXT) throw new BadInput(`${fileName}: a cell is over the limit of 1 million characters`);
  }
  parser.end();
}

/** The attributes of every element with one of these tags, for the small parts that describe a workbook. */
export async function elementsIn(
  fileName: string,
  part: ZipEntry | undefined,
  tags: string[],
): Promise<{ tag: string; attributes: Attributes }[]> {
  const elements: { tag: string; attributes: Attributes }[] = [];
  if (!part) return elements;
  await walkXml(fileName, part, {
    open(tag, attributes, decode) {
      if (!tags.includes(tag)) return;
      const pairs = Object.entries(attributes()).map(([name, value]) => [
        localName(name),
        decode(withRareCharacters(value ?? "")),
      ]);
      if (elements.push({ tag, attributes: Object.fromEntries(pairs) }) > 200_000) throw damaged(fileName);
    },
  });
  return elements;
}
