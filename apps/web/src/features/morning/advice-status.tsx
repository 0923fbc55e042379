"use client";

import { formatDay, formatInstant, formatList } from "@surgeplan/domain";
import type { Morning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { KeepFresh } from "~/client/keep-fresh.tsx";
import { useWorkspace } from "~/client/workspace.tsx";
import { Notice } from "~/ui/notice.tsx";
import { TextLink } from "~/ui/text-link.tsx";
import { formatHour } from "./wording.ts";

interface Props extends Pick<Morning, "updating" | "failure" | "dataDueHour"> {
  groupId: string;
  advised: boolean;
}

function StatusNotice({ groupId, advised, updating, failure, dataDueHour }: Props): ReactNode {
  const ask = (label: string): ReactNode => (
    <ActionButton needs="count.enter" change={(api) => api.mornings.adviseNow.mutate({ groupId })}>
      {label}
    </ActionButton>
  );
  if (updating) return <Notice>{advised ? "The advice is being redone." : "Today's advice is being made."}</Notice>;
  if (failure) {
    return (
      <Notice tone="danger" action={ask("Try again")}>
        {advised ? "The advice below could not be brought up to date." : "Today's advice could not be made."} {failure}
      </Notice>
    );
  }
  if (advised) return null;
  return (
    <Notice action={ask("Advise on the data so far")}>
      Today's advice comes with the first new count, or at {formatHour(dataDueHour)} at the latest.
    </Notice>
  );
}

/** Says so when the advice is missing or about to change, and keeps the page up with it. */
export function AdviceStatus(props: Props): ReactNode {
  return (
    <>
      <KeepFresh seconds={props.updating ? 0.5 : 20} />
      <StatusNotice {...props} />
    </>
  );
}

export function Provenance({ authority, advice }: Pick<Morning, "authority" | "advice">): ReactNode {
  const { paths, healthSystem } = useWorkspace();
  if (!authority) return null;
  return (
    <p className="text-muted text-xs">
      {advice && `Advice version ${advice.version}, ${formatInstant(advice.issuedAt, healthSystem.timeZone)}. `}
      Under <TextLink href={paths.page(`advice/${authority.id}`)}>{authority.name}</TextLink>, signed by{" "}
      {formatList(authority.signedBy)}, until {formatDay(authority.lastDate)}. Surgeplan recommends; people decide.
    </p>
  );
}
