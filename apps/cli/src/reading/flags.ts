import { BadInput, parseInput } from "@surgeplan/domain";
import { OpenQuestion, type ReadOptions, readOptionsSchema, withAnswer } from "@surgeplan/formats";
import { z } from "zod";
import { readJsonFile } from "../input-files.ts";

const MOST_CHOICES_SHOWN = 25;
const list = z.array(z.string()).optional();
const flagsSchema = z.looseObject({
  columns: list,
  hospitals: list,
  only: list,
  code: list,
  wards: list,
  inpatientClasses: list,
  mapping: z.string().optional(),
});

function pair(flag: string, text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new BadInput(`${flag}: expected name=value, but got "${text}"`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function camelCase(name: string): string {
  return name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A comma within a name is written as \, */
function names(text: string): string[] {
  return text.split(/(?<!\\),/).map((name) => name.replaceAll("\\,", ",").trim());
}

/** What the flags say, over what any saved mapping says. */
export async function optionsFromFlags(flags: unknown, command: string): Promise<ReadOptions> {
  const given = parseInput(flagsSchema, flags, command);
  const { mapping, columns, hospitals, only, code, wards, inpatientClasses, ...rest } = given;
  // A column's name may hold a comma, so only one that comes before "role=" divides.
  const roles = columns?.flatMap((text) => text.split(/,(?=\s*[\w-]+\s*=)/)).map((text) => pair("--columns", text));
  const options = {
    ...rest,
    columns: roles && Object.fromEntries(roles.map(([role, column]) => [camelCase(role), column || null])),
    hospitals: hospitals?.flatMap(names),
    inpatientClasses: inpatientClasses?.flatMap(names),
    codes: code?.map((text) => pair("--code", text)).map(([hospital, code]) => ({ hospital, code })),
    wards: wards?.map((text) => pair("--wards", text)).map(([group, own]) => ({ group, wards: names(own) })),
    only: only?.map((text) => pair("--only", text)).map(([column, value]) => ({ column, value })),
  };
  const stated = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const saved = mapping ? await readJsonFile(mapping, readOptionsSchema) : {};
  return withAnswer(saved, parseInput(readOptionsSchema, stated, command));
}

function shellWord(text: string): string {
  return /^[\w=.,:/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function flagsFor({ columns = {}, only = [], ...rest }: ReadOptions): string {
  const flags = [
    ...Object.entries(columns).map(([role, column]) => ["columns", `${role}=${column ?? ""}`]),
    ...only.map(({ column, value }) => ["only", `${column}=${value}`]),
    ...Object.entries(rest).map(([name, value]) => [name, value === true ? "" : String(value)]),
  ];
  const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return flags.map(([name = "", value]) => `--${kebabCase(name)}${value ? ` ${shellWord(value)}` : ""}`).join(" ");
}

/** A command cannot ask, so it lists the flag that gives each answer. */
export async function withFlagHints<Result>(reading: Promise<Result>): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    const hints = error.question.choices
      .slice(0, MOST_CHOICES_SHOWN)
      .map(({ label, answer }) => `  ${flagsFor(answer)}\n      ${label}`);
    throw new BadInput([error.message, ...hints].join("\n"));
  }
}
