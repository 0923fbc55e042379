import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.tsx";
import { InviteButton } from "~/features/members/invite-button.tsx";
import { Notice } from "~/ui/notice.tsx";

export function NoSignerNotice({ invited }: { invited: boolean }): ReactNode {
  return (
    <Notice action={useWorkspace().may("system.manage") && <InviteButton administrator />}>
      An administrator must sign, and it cannot be whoever submits it.{" "}
      {invited ? "One has been invited, and has yet to join." : "There is none yet: an owner can invite one."}
    </Notice>
  );
}
