import { readFileSync } from "node:fs";

/** The fonts that PDF readers supply lack Ł and ≥. Unifont is plainer than DejaVu, but has nearly every script. */
const FILES = {
  plain: "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf",
  fallback: "@fontsource/unifont/files/unifont-latin-400-normal.woff",
};

type Face = keyof typeof FILES;

/** Fonts and their reader are looked up at run time, out of a bundler's sight. */
const load = process.getBuiltinModule("node:module").createRequire(import.meta.url);
const repertoires = new Map<Face, ReadonlySet<number>>();

export function fontPath(face: Face): string {
  return load.resolve(FILES[face]);
}

function canDraw(face: Face, letter: string): boolean {
  if (!repertoires.has(face)) {
    const { create }: typeof import("fontkit") = load("fontkit");
    const font = create(readFileSync(fontPath(face)));
    repertoires.set(face, new Set("characterSet" in font ? font.characterSet : []));
  }
  return letter === "\n" || repertoires.get(face)?.has(codeOf(letter)) === true;
}

function codeOf(letter: string): number {
  return letter.codePointAt(0) ?? 0;
}

/** A font in which all of `words` can be seen. A character that no font has is spelt out, as [U+1F691]. */
export function lettering(words: string, face: "plain" | "bold"): { text: string; font: string } {
  const letters = [...words.replace(/\r\n?/g, "\n").replaceAll("\t", " ")];
  const needsFallback = letters.some((letter) => !canDraw(face, letter) && canDraw("fallback", letter));
  const chosen = needsFallback ? "fallback" : face;
  const shown = letters.map((letter) =>
    canDraw(chosen, letter) ? letter : `[U+${codeOf(letter).toString(16).toUpperCase().padStart(4, "0")}]`,
  );
  return { text: shown.join(""), font: fontPath(chosen) };
}
