import { BadInput } from "@surgeplan/domain";
import { InvalidArgumentError } from "commander";

/** For a flag that may be given more than once. */
export function repeatedFlag(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function numberFlag(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

/** Splits the words of a flag that takes several, and may be repeated, into one record for each use. */
export function groups<Name extends string>(
  flag: string,
  words: string[] | undefined,
  names: Name[],
): ((name: Name) => string)[] {
  if (!words) return [];
  if (words.length % names.length !== 0) {
    throw new BadInput(`${flag} takes ${names.length} values each time: ${names.join(" ").toUpperCase()}`);
  }
  return Array.from(
    { length: words.length / names.length },
    (_, use) => (name) => words[use * names.length + names.indexOf(name)] ?? "",
  );
}
