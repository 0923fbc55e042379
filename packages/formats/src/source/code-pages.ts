interface CodePage {
  encoding: string;
  /** For each language, a test that a lower-case word uses only its letters. */
  languages: RegExp[];
  /** Spellings that these languages do not have, but that another code page's letters produce. */
  foreign?: RegExp;
}

const latin = (...alphabets: string[]): RegExp[] => alphabets.map((letters) => new RegExp(`^[a-z${letters}]+$`));

const WESTERN: Omit<CodePage, "encoding"> = {
  languages: latin("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñºªàèòçï", "áàâãçéêíóôõúºª", "àèéìòù", "åäöæøéü"),
  foreign: new RegExp(
    [
      "[ìù].|ò[^lnrs]|[aeiou]ò|^è(?!me$|re$).|è[aiouíák]|ø[íá]|[pt]øe", // Czech and Croatian ě, ů, ň, č, ř
      "ñ($|[^aeiouáéíóú])|ê([bdgkpz]|s.|ci[^a])|[^aeiou]æ$|œ[^iu]", // Polish ń, ę, ć, ś
      "õ($|[^e])|ã[^oes]|.º[a-z]|^[ºª]|î[^lmnt]", // Hungarian ő, Romanian ă and ş, Latvian ī
    ].join("|"),
  ),
};

/** Statistical detectors need paragraphs. A table offers a few names, so each reading is judged by its spelling. */
const CODE_PAGES: CodePage[] = [
  { encoding: "windows-1252", ...WESTERN },
  {
    encoding: "windows-1250",
    languages: latin("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
  },
  { encoding: "windows-1251", languages: [/^[а-яёіїєґўјљњћђџ]+$/], foreign: /^[ъыь]|^[^аеёиоуыэюяіїє]{5,}$/ },
  { encoding: "windows-1253", languages: [/^[α-ωάέήίόύώϊϋ]+$/], foreign: /ς.|σ$/ },
  { encoding: "windows-1254", languages: latin("çğıöşüâî\u0307") },
  { encoding: "windows-1257", languages: latin("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž") },
  { encoding: "windows-1255", languages: [/^[א-ת]+$/], foreign: /[ךםןףץ]./ },
  { encoding: "windows-1256", languages: [/^[ء-ي]+$/], foreign: /[ةى]./ },
  { encoding: "shift_jis", languages: [/^[ぁ-ヿ一-鿿々]+$/] },
  { encoding: "gbk", languages: [/^[一-鿿]+$/] },
  { encoding: "big5", languages: [/^[一-鿿]+$/] },
  { encoding: "euc-kr", languages: [/^[가-힣]+$/] },
  { encoding: "macintosh", ...WESTERN },
];

/** "Hospital", "date" and the like, which a wrong reading does not spell by chance. */
const FAMILIAR =
  /病院|日付|医院|醫院|日期|병원|날짜|больниц|лікарн|дата|νοσοκομ|ημερομην|eğitim|araştırma|ligoninė|slimnīca|kórház|חולים|مستشفى/i;

const MOST_FIELDS = 300;
const LONGEST_FIELD = 200;
const FIELD_ENDS = new Set([..."\t\n\r,;"].map((mark) => mark.charCodeAt(0)));
/** Runs of letters, and of anything beyond ASCII that is not ordinary punctuation. */
const WORD = /(?:[a-z]|[^\p{ASCII}\s–—‘’´“”„«»€°…·•、。（）・])+/giu;

/** The distinct fields that hold a byte beyond ASCII. */
function tellingFields(bytes: Uint8Array): Uint8Array[] {
  const fields = new Map<string, Uint8Array>();
  let start = 0;
  let telling = false;
  for (let at = 0, looked = 0; at <= bytes.length && fields.size < MOST_FIELDS && looked < 100_000; at++) {
    const byte = bytes[at] ?? 10;
    telling ||= byte > 127;
    if (!FIELD_ENDS.has(byte)) continue;
    if (telling) {
      const field = bytes.subarray(start, Math.min(at, start + LONGEST_FIELD));
      fields.set(field.join(), field);
      looked++;
    }
    start = at + 1;
    telling = false;
  }
  return [...fields.values()];
}

function isWellFormed(word: string, { foreign }: CodePage): boolean {
  const strayCapital = /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-zß]\p{Lu}|\p{Lu}[^\P{Lu}A-Z][a-z]/u.test(word);
  const onlyAccents = /^[À-ž]{3,}$/.test(word);
  return !strayCapital && !onlyAccents && !foreign?.test(word.toLowerCase());
}

/** 3 for a familiar word, 2 if one language could have written every word, 1 if several could between them, a little for any Western letters, otherwise 0. */
function plausibility(text: string, page: CodePage): number {
  if (FAMILIAR.test(text)) return 3;
  if (/[a-z][“”„…][a-z]/i.test(text)) return 0;
  const words = (text.match(WORD) ?? []).filter((word) => /[^\p{ASCII}]/u.test(word) && !/^[£§©®µ]$/.test(word));
  if (!words.every((word) => isWellFormed(word, page))) return 0;
  const lower = words.map((word) => word.toLowerCase());
  if (page.languages.some((language) => lower.every((word) => language.test(word)))) return 2;
  const eachFits = lower.every((word) => page.languages.some((language) => language.test(word)));
  if (eachFits) return 1;
  const isKnown = (letter: string): boolean => page.languages.some((language) => language.test(letter));
  return page.encoding === "windows-1252" && lower.every((word) => [...word].every(isKnown)) ? 0.5 : 0;
}

export interface CodePageReading {
  encoding: string;
  sample: string;
}

/** The distinct readings, likeliest first. `sure` if the first has no rival, or is the usual Western one. */
export function rankCodePages(bytes: Uint8Array): { readings: CodePageReading[]; sure: boolean } {
  const fields = tellingFields(bytes);
  const ranked = CODE_PAGES.map((page) => {
    const decoder = new TextDecoder(page.encoding);
    const texts = fields.map((field) => decoder.decode(field));
    const text = texts.join(", ");
    return { encoding: page.encoding, text, sample: texts.slice(0, 3).join(", "), score: plausibility(text, page) };
  })
    .filter(({ text }) => !text.includes("\uFFFD"))
    .sort((a, b) => b.score - a.score);
  const readings = ranked.filter(({ text }, at) => ranked.findIndex((other) => other.text === text) === at);
  const [best, next] = readings;
  const western = readings.find(({ encoding }) => encoding === "windows-1252");
  const unrivalled = (best?.score ?? 0) > (next?.score ?? 0) && (best?.score === 3 || !western?.score);
  // DOS code pages, which browsers cannot decode, can pass for the Mac's.
  if (best?.encoding === "macintosh") return { readings, sure: false };
  return { readings, sure: unrivalled || (best === western && Boolean(western?.score)) };
}
