import type { UnsentMail } from "@surgeplan/services/mail";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";

const LOOKS = {
  waiting: { tone: "neutral", words: "Being sent" },
  delayed: { tone: "warn", words: "Not sent yet: trying again" },
  refused: { tone: "danger", words: "Refused by the mail server" },
} as const;

export function MailStatus({ status, why }: UnsentMail): ReactNode {
  const { tone, words } = LOOKS[status];
  return (
    <>
      <Badge tone={tone}>{words}</Badge>
      {why && <span className="block text-muted text-xs">{why}</span>}
    </>
  );
}
