import { addDays, type IsoDate } from "@surgeplan/domain";
import type { FileKind } from "../options.ts";
import { type CsvValue, UNIT_LIST_HEADER, writeCsv } from "./write-csv.ts";

const [NORTH, SOUTH] = ["Example North", "Example South"];

function rowsOf(kind: FileKind, day: (offset: number) => IsoDate): CsvValue[][] {
  switch (kind) {
    case "history":
      return [
        ["date", "hospital", "admissions", "census"],
        [day(-2), NORTH, 6, 41],
        [day(-1), NORTH, 4, 42],
        [day(-2), SOUTH, 2, 17],
        [day(-1), SOUTH, 3, 19],
      ];
    case "units":
      return [
        UNIT_LIST_HEADER,
        [NORTH, "Ward 1", 30, 0, true, 0, 0, 0, 3, 0],
        [NORTH, "Recovery", 12, 1, false, 2, 1, 0, 2.5, 20],
        [SOUTH, "Ward A", 24, 0, true, 0, 0, 0, 2.4, 0],
      ];
    case "hospitals":
      return [
        ["hospital", "name", "latitude", "longitude"],
        [NORTH, "Example North General Hospital", 51.6, -0.1],
        [SOUTH, "Example South Infirmary", 51.4, -0.12],
      ];
    case "stays":
      return [
        ["hospital", "admitted", "discharged"],
        [NORTH, day(-4), day(-1)],
        [NORTH, day(-2), null],
        [SOUTH, day(-3), day(-2)],
      ];
    case "stay-table":
      return [["day", "share_in_bed"], ...[1, 0.9, 0.7, 0.45, 0.25, 0.1].map((share, days) => [days, share])];
    case "covariates":
      return [
        ["date", "temperature", "community_cases"],
        [day(-2), 3.5, 420],
        [day(-1), -1, 465],
      ];
    case "forecast":
      return [
        ["date", "hospital", "target", "low", "middle", "high"],
        [day(1), NORTH, "admissions", 2, 5, 9],
        [day(2), NORTH, "admissions", 2, 6, 11],
      ];
  }
}

/** A small file of made-up rows around `today`, to fill in. It loads unchanged. */
export function template(kind: FileKind, today: IsoDate): { name: string; text: string } {
  return {
    name: `${kind}-template.csv`,
    text: writeCsv(
      rowsOf(kind, (offset) => addDays(today, offset)),
      { mark: true },
    ),
  };
}
