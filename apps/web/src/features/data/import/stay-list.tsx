"use client";

import { BadInput, formatCount, formatDates, type ListedStay } from "@surgeplan/domain";
import type { StayList as CountedStays, InputFile, ReadOptions, TableUnderstanding } from "@surgeplan/formats";
import type { FileReview, StayLengths } from "@surgeplan/services/data";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { CheckField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { ColumnMapping } from "./column-mapping.tsx";
import { Obstacle } from "./obstacle.tsx";
import { sendFile } from "./send-file.ts";

/** Holds patients' rows, and so must never be sent or stored. */
export interface StayAttempt {
  file: InputFile;
  options: ReadOptions;
  counted: CountedStays | null;
  obstacle: FileReview["obstacle"];
  tables: TableUnderstanding[];
}

/** The mapping is remembered in this browser, under the file's name without its digits. */
function memoryKey(groupId: string, { name }: InputFile): string {
  return `stay-list/${groupId}/${name.replace(/\d/g, "")}`;
}

export async function countStays(file: InputFile, groupId: string, given?: ReadOptions): Promise<StayAttempt> {
  const { OpenQuestion, previewTables, readStayList } = await import("@surgeplan/formats/stays");
  // The reader checks the options that it is given.
  const options: ReadOptions = given ?? JSON.parse(localStorage.getItem(memoryKey(groupId, file)) ?? "{}");
  try {
    const counted = await readStayList(file, options);
    return { file, options, counted, obstacle: null, tables: counted.understanding.tables };
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const obstacle = { message: error.message, question: error instanceof OpenQuestion ? error.question : null };
    return { file, options, counted: null, obstacle, tables: await previewTables(file, "stays") };
  }
}

function tally(stays: ListedStay[]): StayLengths {
  const alike = Map.groupBy(stays, ({ hospital, days, open }) => `${days} ${open} ${hospital}`);
  return [...alike.values()].flatMap(([stay, ...others]) =>
    stay?.hospital ? { ...stay, hospital: stay.hospital, stays: others.length + 1 } : [],
  );
}

function summary({ stays, counts, understanding }: CountedStays): string {
  const dates = formatDates(counts[0]?.date ?? "", counts.at(-1)?.date ?? "");
  return `${formatCount(stays.length, "stay")} in ${formatCount(understanding.hospitals.length, "hospital")} became daily counts for ${dates}.`;
}

export function StayList(props: { groupId: string; first: StayAttempt; onClose(): void }): ReactNode {
  const { groupId, first, onClose } = props;
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [{ file, options, counted, obstacle, tables }, setAttempt] = useState(first);
  const [edited, setEdited] = useState<ReadOptions>();

  const recount = (next: ReadOptions): void =>
    run(async () => {
      setAttempt(await countStays(file, groupId, next));
      setEdited(undefined);
    });
  const send = ({ counts, stays, understanding }: CountedStays, withLengths: boolean): void =>
    run(async (api) => {
      const { writeHistory } = await import("@surgeplan/formats/stays");
      const csv = new File([writeHistory(counts)], "Counts from a list of stays.csv");
      const stayLengths = withLengths ? tally(stays) : undefined;
      const draftId = await sendFile(api, groupId, csv, { kind: "history", stayLengths });
      localStorage.setItem(memoryKey(groupId, file), JSON.stringify(understanding.remember));
      return { goTo: paths.page(`data/imports/${draftId}`, { group: groupId }) };
    });

  return (
    <Dialog
      open
      onClose={onClose}
      title="This file lists patients"
      description={`${file.name} stays on this computer. It is counted here, and only the counts are sent.`}
    >
      <Form
        className="grid grid-cols-1 gap-4"
        onSubmit={(form) => (edited || !counted ? recount(edited ?? {}) : send(counted, form.has("lengths")))}
      >
        {obstacle && <Obstacle obstacle={obstacle} options={options} busy={busy} onAnswer={recount} />}
        {counted && <Notice tone="good">{summary(counted)}</Notice>}
        {counted?.warnings.slice(0, 4).map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        <ColumnMapping kind="stays" tables={tables} options={edited ?? options} onChange={setEdited} />
        {counted && (
          <CheckField
            name="lengths"
            defaultChecked
            label="Also send how many stays had each length"
            hint="Without dates or identifiers. They replace the length of stay that is loaded now, if there is one."
          />
        )}
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy} className="justify-self-start">
          {edited ? "Count again" : counted ? "Send the counts" : "Start again"}
        </Button>
      </Form>
    </Dialog>
  );
}
