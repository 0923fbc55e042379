"use client";

import type { ListedMember, Roster } from "@surgeplan/services/members";
import { type ReactNode, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { ConfirmButton } from "~/ui/confirm-button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { HospitalFields, LimitFields } from "./hospital-fields.tsx";
import { RoleFields } from "./role-fields.tsx";

interface Props {
  member: ListedMember;
  hospitals: Roster["hospitals"];
}

function MemberForm({ member, hospitals, onDone }: Props & { onDone(): void }): ReactNode {
  const { run, busy, fault } = useAction();
  const [roles, setRoles] = useState(member.roles);
  const save = (form: FormData): void =>
    run(async (api) => {
      await api.members.change.mutate({
        personId: member.id,
        roles,
        signsFor: form.getAll("signsFor").map(String),
        hospitals: form.getAll("hospitals").map(String),
      });
      onDone();
    });
  return (
    <Form onSubmit={save}>
      <RoleFields roles={roles} onChange={setRoles} />
      {roles.includes("administrator") && (
        <HospitalFields
          legend="Signs for"
          hint="Matters when the approval rule asks each receiving hospital to sign."
          name="signsFor"
          hospitals={hospitals}
          chosen={member.signsFor}
        />
      )}
      <LimitFields roles={roles} hospitals={hospitals} chosen={member.hospitals} />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Save
      </Button>
    </Form>
  );
}

export function MemberButtons({ member, hospitals }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <div className="flex gap-2">
      <Button aria-label={`Change ${member.name}`} onClick={() => setOpen(true)}>
        Change
      </Button>
      <ConfirmButton
        label="Remove"
        object={member.name}
        consequence="They lose access at once. What they did and signed stays on record."
        change={(api) => api.members.remove.mutate({ personId: member.id })}
      />
      <Dialog open={open} onClose={close} title={member.name} description="A change takes effect on their next click.">
        <MemberForm member={member} hospitals={hospitals} onDone={close} />
      </Dialog>
    </div>
  );
}

export function CancelInvitation({ id, email }: { id: string; email: string }): ReactNode {
  return (
    <ActionButton
      needs="system.manage"
      aria-label={`Cancel the invitation of ${email}`}
      change={(api) => api.members.cancelInvitation.mutate({ id })}
    >
      Cancel
    </ActionButton>
  );
}
