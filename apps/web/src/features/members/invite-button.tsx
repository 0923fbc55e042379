"use client";

import type { Role } from "@surgeplan/domain";
import { UserPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice } from "~/ui/notice.tsx";
import { ShownOnce } from "~/ui/shown-once.tsx";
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
      <Notice tone="good">The invitation is on its way to {email}.</Notice>
      <Button onClick={onDone}>Done</Button>
    </>
  );
}

function InviteForm({ role, onDone }: { role: Role | undefined; onDone(): void }): ReactNode {
  const { run, busy, fault } = useAction();
  const [roles, setRoles] = useState(role ? [role] : []);
  const [sent, setSent] = useState<Sent>();
  const invite = (form: FormData): void =>
    run(async (api) => {
      const email = String(form.get("email"));
      const { link } = await api.members.invite.mutate({ email, roles });
      setSent({ email, link });
    });
  if (sent) return <Invited {...sent} onDone={onDone} />;
  return (
    <Form onSubmit={invite}>
      <TextField label="Email" name="email" type="email" autoComplete="off" required />
      <RoleFields roles={roles} onChange={setRoles} />
      <Fault message={fault} />
      <Button type="submit" variant="primary" busy={busy}>
        Invite
      </Button>
    </Form>
  );
}

export function InviteButton({ administrator }: { administrator?: boolean }): ReactNode {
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
        <InviteForm role={administrator ? "administrator" : undefined} onDone={close} />
      </Dialog>
    </>
  );
}
