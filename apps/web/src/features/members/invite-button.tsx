"use client";

import type { Role } from "@surgeplan/domain";
import type { Roster } from "@surgeplan/services/members";
import { UserPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { ShownOnce } from "~/ui/shown-once.tsx";
import { LimitFields } from "./hospital-fields.tsx";
import { RoleFields } from "./role-fields.tsx";

interface Sent {
  email: string;
  link: string | undefined;
}

function Invited({ email, link, onDone }: Sent & { onDone(): void }): ReactNode {
  if (link) {
    const hint = `This installation sends no mail, so give this to ${email} yourself, and to nobody else. It is not shown again.`;
    return <ShownOnce label="Invitation link" value={link} hint={hint} onDone={onDone} />;
  }
  return (
    <>
      <Notice tone="good">
        The invitation is on its way to {email}. If the mail server refuses it, the list will say so.
      </Notice>
      <Button onClick={onDone}>Done</Button>
    </>
  );
}

interface Props {
  administrator?: boolean;
  /** Those that the new member can be limited to. */
  hospitals?: Roster["hospitals"];
}

function InviteForm({ administrator, hospitals = [], onDone }: Props & { onDone(): void }): ReactNode {
  const { run, busy, fault } = useAction();
  const [roles, setRoles] = useState<Role[]>(administrator ? ["administrator"] : []);
  const [sent, setSent] = useState<Sent>();
  const invite = (form: FormData): void =>
    run(async (api) => {
      const email = String(form.get("email"));
      const { link } = await api.members.invite.mutate({
        email,
        roles,
        hospitals: form.getAll("hospitals").map(String),
      });
      setSent({ email, link });
    });
  if (sent) return <Invited {...sent} onDone={onDone} />;
  return (
    <Form onSubmit={invite}>
      <TextField label="Email" name="email" type="email" autoComplete="off" required />
      <RoleFields roles={roles} onChange={setRoles} />
      <LimitFields roles={roles} hospitals={hospitals} chosen={[]} />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Invite
      </Button>
    </Form>
  );
}

export function InviteButton({ administrator, hospitals }: Props): ReactNode {
  const title = administrator ? "Invite an administrator" : "Invite someone";
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button variant={administrator ? "secondary" : "primary"} onClick={() => setOpen(true)}>
        <UserPlus aria-hidden /> {title}
      </Button>
      <Dialog
        open={open}
        onClose={close}
        title={title}
        description="They get a link that works once, within 7 days, and choose their own password."
      >
        <InviteForm administrator={administrator} hospitals={hospitals} onDone={close} />
      </Dialog>
    </>
  );
}
