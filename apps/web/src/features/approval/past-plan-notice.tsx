import { formatDate, type IsoDate } from "@surgeplan/domain";
import type { ReactNode } from "react";
import { Notice } from "~/ui/notice.tsx";

export function PastPlanNotice({ endedOn }: { endedOn: IsoDate | null }): ReactNode {
  if (!endedOn) return null;
  return (
    <Notice tone="warn">
      This plan's days ended on {formatDate(endedOn)}. It can be approved for the record, but it will never be in force
      or show on Today.
    </Notice>
  );
}
