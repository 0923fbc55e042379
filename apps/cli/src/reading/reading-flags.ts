import type { Command } from "commander";
import { numberFlag, repeatedFlag } from "../flag-values.ts";

/** The flags that say how to read a file, for `read` and `push` alike. */
export function withReadingFlags(command: Command): Command {
  return command
    .option("--mapping <file>", "take these flags' values from a file that --save-mapping wrote")
    .option("--columns <role=column,...>", "such as date=Day,hospital=Site,admissions=C,census=D", repeatedFlag)
    .option("--hospitals <list>", "keep only these hospitals, by code or name, separated by commas", repeatedFlag)
    .option("--hospital <name>", "whose figures these are, if no column says")
    .option("--hospitals-across", "each column beside the dates is a hospital")
    .option("--measure <measure>", "admissions or census, if the file does not say")
    .option("--sheet <name>", "read only this sheet")
    .option("--admissions-sheet <name>", "take admissions from this sheet")
    .option("--census-sheet <name>", "take census from this sheet")
    .option("--header-row <number>", "the header's row, or 0 if there is none", numberFlag)
    .option("--encoding <name>", "for text that is not Unicode, such as windows-1250")
    .option("--date-order <order>", "day-first, month-first or year-first")
    .option("--number-style <style>", "decimal-point (1,234.5) or decimal-comma (1.234,5)")
    .option(
      "--only <column=value>",
      "keep only the rows with this value; repeat it for more values or columns",
      repeatedFlag,
    )
    .option("--add-up <column>", "add up the rows that differ in this column; may be repeated", repeatedFlag)
    .option("--period <period>", "what a row covers: day, week-starting or week-ending")
    .option("--disease <disease>", "of an NHSN return: covid-19, influenza, rsv or all")
    .option("--patients <group>", "of an NHSN return: all, adult, paediatric, icu, adult-icu or paediatric-icu")
    .option("--as-of <date>", "the day that the file describes or was made, if no column says")
    .option("--code <hospital=code>", "give a hospital of the file another code; may be repeated", repeatedFlag)
    .option("--time-zone <zone>", "for stays: the hospital's, such as Europe/London (default: times as written)")
    .option(
      "--day-start-hour <hour>",
      "for stays: when one day's admissions end and the next begin (default: 0)",
      numberFlag,
    )
    .option("--census-hour <hour>", "for stays: when the census is taken (default: at the end of the day)", numberFlag)
    .option(
      "--wards <group=ward,...>",
      "for stays: a patient group's wards, where * is any text; may be repeated",
      repeatedFlag,
    )
    .option("--inpatient-classes <list>", "for HL7 or FHIR: the classes that are in a bed, such as I,B", repeatedFlag);
}
