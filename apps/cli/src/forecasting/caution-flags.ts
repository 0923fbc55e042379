import type { CautionLevel } from "@surgeplan/planning";
import { type Command, Option } from "commander";
import { numberFlag } from "../flag-values.ts";

export const CAUTION_LEVELS: CautionLevel[] = ["none", "low", "medium", "high", "highest"];

export interface CautionFlags {
  caution?: CautionLevel;
  interval?: number;
}

export function addCautionFlags(command: Command): Command {
  return command
    .addOption(new Option("--caution <level>", "how much worse than forecast to be ready for").choices(CAUTION_LEVELS))
    .option("--interval <share>", "the forecast's central band to be ready for, in place of the caution's", numberFlag);
}
