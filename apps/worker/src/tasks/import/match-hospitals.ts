import type { Understanding } from "@surgeplan/formats";
import type { FileHospital, ImportSettings, KnownHospital } from "@surgeplan/services/data";

function spelling(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.,'’]/g, "");
}

/** Each of the file's hospitals is the known one that a person said, or has its code, or alone has its name. */
export function matchHospitals(
  inFile: Understanding["hospitals"],
  known: KnownHospital[],
  { matches, options }: ImportSettings,
): FileHospital[] {
  const said = new Map(matches.map(({ id, code }) => [id, code]));
  const chosen = options.hospitals && new Set(options.hospitals.map(spelling));
  const ids = new Set(inFile.map(({ id }) => id));
  const codes = new Set(known.map(({ code }) => code));
  const unclaimed = known.filter(({ code }) => !ids.has(code));
  const bySpelling = Map.groupBy(
    unclaimed.flatMap(({ code, name }) => [code, name].map((text) => ({ code, text }))),
    ({ text }) => spelling(text),
  );
  return inFile.map(({ id, name }) => {
    const spellings = [id, name ?? id].map(spelling);
    const [alike, rival] = new Set(spellings.flatMap((text) => bySpelling.get(text) ?? []).map(({ code }) => code));
    const guess = codes.has(id) || rival !== undefined ? id : (alike ?? id);
    return { id, name, chosen: !chosen || spellings.some((text) => chosen.has(text)), code: said.get(id) ?? guess };
  });
}

/** Two hospitals stored as one would overwrite each other. */
export function findClash(hospitals: FileHospital[]): string | undefined {
  const chosen = hospitals.filter((hospital) => hospital.chosen);
  for (const [code, [one, other]] of Map.groupBy(chosen, (hospital) => hospital.code)) {
    if (one && other)
      return `"${one.id}" and "${other.id}" are both matched to "${code}". Choose one, or match it to another.`;
  }
  return undefined;
}

/** Of a national file, the hospitals that have units here. Nothing, if the file is mostly ours anyway. */
export function likelyChoice(hospitals: FileHospital[], withUnits: Set<string>): string[] | undefined {
  const ours = hospitals.filter(({ code }) => withUnits.has(code)).map(({ id }) => id);
  return ours.length > 0 && hospitals.length > 2 * withUnits.size ? ours : undefined;
}
