const LEGAL_FORM = /[\s,]+(NHS (Foundation )?Trust|Foundation Trust|Ltd|Limited|LLC|Inc|gGmbH|GmbH)\.?$/i;
const SMALL_WORDS = /(?<= )(And|Of|The|For|Upon)(?= )/g;

/** In one word, capitals are more likely an abbreviation than a shout. */
function isShouted(name: string): boolean {
  return name.includes(" ") && name === name.toUpperCase();
}

/** A suggestion for a person to check: "BARTS HEALTH NHS TRUST" becomes "Barts Health". */
export function shortName(name: string): string {
  const plain = name.replace(LEGAL_FORM, "");
  if (!isShouted(name)) return plain;
  return plain
    .toLowerCase()
    .replace(/(?<=^|[\s(/-])\p{L}/gu, (letter) => letter.toUpperCase())
    .replace(SMALL_WORDS, (word) => word.toLowerCase());
}

const LONG = 30;

export function couldBeShorter({ name }: { name: string }): boolean {
  return name.length > LONG && shortName(name) !== name;
}
