"use client";

import { BadInput, LIMITS } from "@surgeplan/domain";
import type { FileKind, InputFile } from "@surgeplan/formats";

import clsx from "clsx";
import { FileUp, LoaderCircle } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Fault } from "~/ui/notice.tsx";
import { KIND_NAMES } from "./kinds.ts";
import { sendFile } from "./send-file.ts";
import { countStays, type StayAttempt, StayList } from "./stay-list.tsx";

interface Props {
  groupId: string;
  label: string;
  hint: string;
  /** Without it, the file's own columns say what it holds. */
  kind?: FileKind;
  templates: FileKind[];
}

async function open(file: File): Promise<InputFile> {
  if (file.size > LIMITS.uploadBytes)
    throw new BadInput(`${file.name}: the file is over the limit of ${LIMITS.uploadBytes / 1e6} MB`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

function describeWait(bytes: number): string {
  const wait = bytes < 1e6 ? "a few seconds" : bytes < 1e7 ? "up to half a minute" : "a minute or two";
  return `A file of this size takes ${wait}. Nothing changes until you have checked it.`;
}

export function FileDrop({ groupId, label, hint, kind, templates }: Props): ReactNode {
  const { paths } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [over, setOver] = useState(false);
  const [taken, setTaken] = useState({ name: "", size: 0 });
  const [stays, setStays] = useState<StayAttempt>();

  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    // So that the same file can be chosen again once it is mended.
    input.value = "";
    setOver(false);
    if (!file || busy) return;
    setTaken({ name: file.name, size: file.size });
    run(async (api) => {
      const opened = await open(file);
      const { isStayList } = await import("@surgeplan/formats/stays");
      // This throws for a file that cannot be opened here. It is not sent, since nobody knows what it holds.
      if (kind === "stays" || (await isStayList(opened))) return setStays(await countStays(opened, groupId));
      const draftId = await sendFile(api, groupId, file, { kind });
      return { goTo: paths.page(`data/imports/${draftId}`, { group: groupId }) };
    });
  };

  return (
    <div className="grid grid-cols-1 content-start gap-2">
      <div
        className={clsx(
          "relative flex items-center gap-4 rounded-xl border border-dashed p-5 outline-accent outline-offset-2 hover:border-accent has-focus-visible:outline-2",
          over ? "border-accent bg-accent-soft" : "border-edge bg-surface",
        )}
      >
        {busy ? (
          <LoaderCircle className="size-7 shrink-0 text-accent motion-safe:animate-spin" aria-hidden />
        ) : (
          <FileUp className="size-7 shrink-0 text-accent" aria-hidden />
        )}
        <div className="min-w-0">
          <p role="status" className="font-semibold text-base">
            {busy ? `Reading ${taken.name}…` : label}
          </p>
          <p className="text-muted">{busy ? describeWait(taken.size) : hint}</p>
        </div>
        {/* The input covers the box, so the browser itself takes the drop. */}
        <input
          type="file"
          aria-label={label}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onChange={({ target }) => take(target)}
        />
      </div>
      <Fault message={fault} />
      <p className="flex flex-wrap gap-x-3 gap-y-1 text-muted text-xs">
        {templates.length > 1 ? "Templates:" : "Template:"}
        {templates.map((template) => (
          <a key={template} download className="link" href={paths.download("template", { kind: template })}>
            {KIND_NAMES[template]}
          </a>
        ))}
      </p>
      {stays && <StayList groupId={groupId} first={stays} onClose={() => setStays(undefined)} />}
    </div>
  );
}
