import { keyOf } from "./words.ts";

const LANGUAGES = "en fr de de-AT es it pt nl da nb sv fi pl cs hu ro tr ru uk el".split(" ");

/** Each language is loaded only when those before it do not know a word. */
function namesFrom(styles: Intl.DateTimeFormatOptions[], part: string, dates: Date[]): (word: string) => number {
  const numbers = new Map<string, number>();
  const unread = [...LANGUAGES];
  const learn = (language: string): void => {
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(language, { ...style, timeZone: "UTC" });
      dates.forEach((date, index) => {
        const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? "";
        const key = keyOf(name.split("-")[0] ?? "");
        if (!numbers.has(key)) numbers.set(key, index + 1);
      });
    }
  };
  return (word) => {
    const key = keyOf(word);
    while (key !== "" && !numbers.has(key) && unread.length > 0) learn(unread.shift() ?? "en");
    return numbers.get(key) ?? 0;
  };
}

const standardMonth = namesFrom(
  [{ month: "long", day: "numeric" }, { month: "short", day: "numeric" }, { month: "long" }, { month: "short" }],
  "month",
  Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month, 15))),
);
const SPREADSHEET_MONTHS = new Map(Object.entries({ sept: 9, mrz: 3, fev: 2, aou: 8 }));

/** 1 for January, in any of the languages; 0 for any other word. */
export function monthNamed(word: string): number {
  return SPREADSHEET_MONTHS.get(keyOf(word)) ?? standardMonth(word);
}

const weekdayNamed = namesFrom(
  [{ weekday: "long" }, { weekday: "short" }],
  "weekday",
  Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2001, 0, 1 + day))),
);

export function isWeekday(word: string): boolean {
  return /^(tues|weds|thurs?|feira)$/i.test(word) || weekdayNamed(word) > 0;
}
