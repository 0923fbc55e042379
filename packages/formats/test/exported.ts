// Files as hospitals' systems really write them. Those in exports/ are synthetic.
import { readFileSync } from "node:fs";

export const file = (name: string) => ({ name, bytes: readFileSync(new URL(`exports/${name}`, import.meta.url)) });
export const text = (name: string) => file(name).bytes.toString();
export const warningsOf = async (reading: Promise<{ warnings: string[] }>) => (await reading).warnings.join("\n");
export const admissionsOf = ({ counts }) => counts.reduce((sum, { admissions }) => sum + admissions, 0);

/** The history that every sound workbook and Parquet file there holds. */
export const EXPECTED = text("workbooks-expected.csv").trim().split(/\r?\n/).slice(1);
