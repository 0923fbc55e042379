import type { SavedData } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { Notice } from "~/ui/notice.tsx";
import { describeVersion } from "./wording.ts";

export function SavedNotice({ saved, action }: { saved: SavedData; action?: ReactNode }): ReactNode {
  if (!saved.changed) return <Notice>No count, unit or forecast input changed, so there is no new version.</Notice>;
  return (
    <Notice tone="good" action={action}>
      Saved as version {saved.version}. {describeVersion(saved.summary)}.
    </Notice>
  );
}
