import type { ListedHospital } from "@surgeplan/domain";
import type { FileContent } from "@surgeplan/formats";
import type { FileHospital, ImportContent, ImportInput, Supplement } from "@surgeplan/services/data";

/** Only a list of hospitals renames one. Other files name those that have no name yet, so a chosen name lasts. */
function detailsIn(file: FileContent, hospitals: FileHospital[], { stored }: ImportInput): ListedHospital[] {
  const chosen = new Map(hospitals.filter((one) => one.chosen).map((one) => [one.id, one]));
  const named = new Set(stored.hospitals.filter(({ code, name }) => code !== name).map(({ code }) => code));
  if (file.hospitals) {
    const listed = file.hospitals.map((one) => ({ ...one, id: chosen.get(one.id)?.code ?? one.id }));
    return listed.map((one) => (file.units && named.has(one.id) ? { ...one, name: null } : one));
  }
  if (!file.counts) return [];
  return [...chosen.values()]
    .filter(({ code, name }) => name !== null && !named.has(code))
    .map(({ code, name }) => ({ id: code, name, latitude: null, longitude: null }));
}

/** What a file holds, under the codes of the known hospitals. */
export function gatherContent(
  file: FileContent,
  hospitals: FileHospital[],
  forecastName: string,
  input: ImportInput,
): ImportContent {
  const codes = new Map<string | null, string>(hospitals.filter((one) => one.chosen).map(({ id, code }) => [id, code]));
  const recode = <Row extends { hospital: string | null }>(rows: Row[]): Row[] =>
    rows.map((row) => {
      const hospital = codes.get(row.hospital) ?? row.hospital;
      return hospital === row.hospital ? row : { ...row, hospital };
    });

  const covariates = Map.groupBy(recode(file.covariates ?? []), ({ name }) => name);
  const supplements = [...covariates].map(([name, content]): Supplement => ({ kind: "covariates", name, content }));
  if (file.forecast) {
    const content = { ...file.forecast, series: recode(file.forecast.series) };
    supplements.push({ kind: "forecast", name: forecastName, content });
  }
  if (file.tables)
    supplements.push({ kind: "stay", name: "", content: { from: "table", tables: recode(file.tables) } });
  const stays = recode(input.stayLengths.filter(({ hospital }) => codes.has(hospital))).flatMap(({ stays, ...stay }) =>
    Array.from({ length: stays }, () => stay),
  );
  if (file.counts && stays.length > 0) supplements.push({ kind: "stay", name: "", content: { from: "list", stays } });

  return {
    counts: file.counts && recode(file.counts).filter(({ admissions, census }) => (admissions ?? census) !== null),
    units: file.units && recode(file.units),
    hospitals: detailsIn(file, hospitals, input),
    supplements,
  };
}
