import { formatInstant, formatList } from "@surgeplan/domain";
import type { HealthSystem } from "@surgeplan/services";
import type { Door, ListedSignIn } from "@surgeplan/services/identity";
import type { ReactNode } from "react";
import { paths } from "~/shell/paths.ts";
import { Badge } from "~/ui/badge.tsx";
import { ButtonLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Notice } from "~/ui/notice.tsx";
import { ActionForm } from "./action-form.tsx";
import { changePasswordAction, endSignInAction, linkProviderAction } from "./actions.ts";
import { NewPasswordField, PasswordField } from "./secret-fields.tsx";

const ROW = "flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-3 first:pt-0 last:pb-0";

const NEEDS = {
  "second-factor": "requires a second factor. Set one up below to go in.",
  "single-sign-on": "requires single sign-on. Link your account below if you have not, then sign in that way.",
};

export function HealthSystemsCard({ doors }: { doors: Door[] }): ReactNode {
  if (doors.length === 0) return null;
  return (
    <Card title="Your health systems">
      <ul className="divide-y">
        {doors.map(({ healthSystem: { id, slug, name }, roles, needs }) => (
          <li key={id} className={ROW}>
            <p className="min-w-0">
              <span className="block font-medium">{name}</span>
              <span className="block text-muted first-letter:uppercase">{formatList(roles)}</span>
            </p>
            {!needs && (
              <ButtonLink href={paths(slug).today()} aria-label={`Open ${name}`}>
                Open
              </ButtonLink>
            )}
            {needs === "single-sign-on" && (
              <ButtonLink href={`/sign-in/provider?system=${slug}`}>Use single sign-on</ButtonLink>
            )}
            {needs && (
              <div className="w-full">
                <Notice tone="warn">
                  {name} {NEEDS[needs]}
                </Notice>
              </div>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function PasswordCard(): ReactNode {
  return (
    <Card title="Change your password" description="This signs you out everywhere else.">
      <div className="max-w-sm">
        <ActionForm
          action={changePasswordAction}
          button="Change password"
          variant="secondary"
          done="Your password is changed."
        >
          <PasswordField label="Current password" name="current" />
          <NewPasswordField />
        </ActionForm>
      </div>
    </Card>
  );
}

export function ProviderCard({ healthSystem, linked }: { healthSystem: HealthSystem; linked: boolean }): ReactNode {
  return (
    <Card
      title={`Single sign-on for ${healthSystem.name}`}
      description="Signing in through its provider opens this health system and no other."
      action={<Badge tone={linked ? "good" : "neutral"}>{linked ? "Linked" : "Not linked"}</Badge>}
    >
      <div className="max-w-sm">
        <ActionForm
          action={linkProviderAction}
          button={linked ? "Link another account" : "Link your account"}
          variant="secondary"
        >
          <input type="hidden" name="system" value={healthSystem.slug} />
          <PasswordField />
        </ActionForm>
      </div>
    </Card>
  );
}

export function SignInsCard({ signIns, timeZone }: { signIns: ListedSignIn[]; timeZone: string }): ReactNode {
  return (
    <Card title="Where you are signed in" description={`End any that you do not recognise. Times are in ${timeZone}.`}>
      <ul className="divide-y">
        {signIns.map(({ id, browser, singleSignOn, createdAt, lastSeenAt, current }) => (
          <li key={id} className={ROW}>
            <p>
              <span className="block font-medium">
                {browser}
                {singleSignOn && ", by single sign-on"}
              </span>
              <span className="text-muted">
                Since {formatInstant(createdAt, timeZone)} · last used {formatInstant(lastSeenAt, timeZone)}
              </span>
            </p>
            {current ? (
              <Badge tone="accent">This browser</Badge>
            ) : (
              <ActionForm action={endSignInAction} button="End" variant="secondary">
                <input type="hidden" name="id" value={id} />
              </ActionForm>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
