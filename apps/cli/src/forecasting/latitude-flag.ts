import type { ForecastRequest } from "@surgeplan/forecasting";
import { InvalidArgumentError, Option } from "commander";
import { numberFlag } from "../flag-values.ts";

export interface LatitudeFlag {
  latitude?: number;
}

function degrees(text: string): number {
  const value = numberFlag(text);
  if (Math.abs(value) > 90) throw new InvalidArgumentError("It must be from -90 to 90.");
  return value;
}

/** For commands that read no list of units, which would say where the hospitals are. */
export function latitudeOption(): Option {
  const help = "where the hospitals are; in the tropics and south of them, no northern winter is assumed";
  return new Option("--latitude <degrees>", help).argParser(degrees);
}

export function locationsOf({ latitude }: LatitudeFlag): ForecastRequest["locations"] {
  return latitude === undefined ? [] : [{ latitude }];
}
