import { BadInput } from "@surgeplan/domain";
import { InvalidArgumentError } from "commander";

/** For a flag that may be given more than once. */
export function repeatedFlag(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Empty text, such as a script's unset variable, is not 0. */
function numberIn(text: string): number | undefined {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function numberFlag(text: string): number {
  const value = numberIn(text);
  if (value === undefined) throw new InvalidArgumentError("It must be a number.");
  return value;
}

/** The words of one use of a flag. */
export interface Use<Name extends string> {
  word(name: Name): string;
  number(name: Name): number;
}

/** Splits the words of a flag that takes several, and may be repeated, into one record for each use. */
export function groups<Name extends string>(flag: string, words: string[] | undefined, names: Name[]): Use<Name>[] {
  if (!words) return [];
  if (words.length % names.length !== 0) {
    throw new BadInput(`${flag} takes ${names.length} values each time: ${names.join(" ").toUpperCase()}`);
  }
  return Array.from({ length: words.length / names.length }, (_, use) => {
    const word = (name: Name): string => words[use * names.length + names.indexOf(name)] ?? "";
    const number = (name: Name): number => {
      const value = numberIn(word(name));
      if (value !== undefined) return value;
      throw new BadInput(`${flag}: ${name.toUpperCase()} must be a number, but is "${word(name)}"`);
    };
    return { word, number };
  });
}
