import { BadInput } from "@surgeplan/domain";
import {
  type FileContent,
  type InputFile,
  OpenQuestion,
  type ReadOptions,
  type TableUnderstanding,
  tryReading,
} from "@surgeplan/formats";
import type { FileReview, ImportKind } from "@surgeplan/services/data";

/** One try at reading a file. It has either content or an obstacle. */
export interface Attempt {
  kind: ImportKind;
  content: FileContent | null;
  obstacle: FileReview["obstacle"];
  tables: TableUnderstanding[];
}

export function patientRowsRefusal({ name }: InputFile): BadInput {
  return new BadInput(
    `${name}: this lists patients, and Surgeplan keeps only counts. The file has been deleted. ` +
      "Drop it on the Data page or run `surgeplan read` on it: both turn it into counts on your own computer",
  );
}

export async function readFile(file: InputFile, given: ImportKind | undefined, options: ReadOptions): Promise<Attempt> {
  const { kind, content, refusal, tables } = await tryReading(file, { kind: given, options, countsOnly: true });
  if (kind === "stays") throw patientRowsRefusal(file);
  const question = refusal instanceof OpenQuestion ? refusal.question : null;
  return { kind, content, obstacle: refusal && { message: refusal.message, question }, tables };
}
