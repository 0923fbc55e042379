"use client";

import { formatCount } from "@surgeplan/domain";
import type { Enrolment } from "@surgeplan/services/identity";
import { type ReactNode, useState } from "react";
import { renderSVG } from "uqr";
import { Badge } from "~/ui/badge.tsx";
import { Button, DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { ActionForm } from "./action-form.tsx";
import { addSecondFactorAction, beginSecondFactorAction, removeSecondFactorAction } from "./actions.ts";
import { CodeField, PasswordField } from "./secret-fields.tsx";

function RecoveryCodes({ codes }: { codes: string[] }): ReactNode {
  return (
    <>
      <Notice tone="warn">
        Keep these recovery codes somewhere safe. Each works once if you lose your phone, and they are not shown again.
      </Notice>
      <ul aria-label="Recovery codes" className="grid gap-1 rounded-lg bg-sunken p-3 font-mono sm:grid-cols-2">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <DownloadLink download="surgeplan-recovery-codes.txt" href={`data:text/plain,${codes.join("%0A")}`}>
          Download
        </DownloadLink>
        <Button variant="primary" onClick={() => window.location.reload()}>
          I have saved them
        </Button>
      </div>
    </>
  );
}

function SetUp(): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodes codes={codes} />;
  if (!enrolment) {
    return (
      <div className="max-w-sm">
        <ActionForm action={beginSecondFactorAction} button="Set up a second factor" onResult={setEnrolment}>
          <PasswordField />
        </ActionForm>
      </div>
    );
  }
  return (
    <div className="grid items-start gap-4 sm:grid-cols-[12rem_minmax(0,1fr)]">
      <img
        alt="A QR code for your authenticator app"
        className="size-48 rounded-lg"
        src={`data:image/svg+xml,${encodeURIComponent(renderSVG(enrolment.address, { border: 4 }))}`}
      />
      <ActionForm action={addSecondFactorAction} button="Turn on" onResult={setCodes}>
        <input type="hidden" name="voucher" value={enrolment.voucher} />
        <p>
          Scan this with an authenticator app, or type in the key{" "}
          <code className="font-mono">{enrolment.secret.replace(/.{4}(?!$)/g, "$& ")}</code>
        </p>
        <CodeField inputMode="numeric" hint="The six digits that the app then shows." autoFocus />
      </ActionForm>
    </div>
  );
}

export function SecondFactorCard({ on, recoveryCodes }: { on: boolean; recoveryCodes: number }): ReactNode {
  return (
    <Card
      title="Second factor"
      action={<Badge tone={on ? "good" : "neutral"}>{on ? "On" : "Off"}</Badge>}
      description={
        on
          ? `Signing in asks for a code from your phone. You have ${formatCount(recoveryCodes, "recovery code")} left.`
          : "With a code from your phone, a stolen password is not enough to sign in as you."
      }
    >
      {on ? (
        <details>
          <summary className="link">Remove it, to move to a new phone or get new recovery codes</summary>
          <div className="mt-4 max-w-sm">
            <ActionForm action={removeSecondFactorAction} button="Remove the second factor" variant="danger">
              <PasswordField />
              <CodeField />
            </ActionForm>
          </div>
        </details>
      ) : (
        <SetUp />
      )}
    </Card>
  );
}
