import { formatCount, formatInstant } from "@surgeplan/domain";
import type { ListedAlert } from "@surgeplan/services/alerts";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";

const MOST_LINES = 8;

function Deliveries({ deliveries }: Pick<ListedAlert, "deliveries">): ReactNode {
  if (deliveries.length === 0)
    return <p className="text-muted">Shown only here: there was no mail server or webhook.</p>;
  const sent = deliveries.filter(({ status }) => status === "sent").length;
  return (
    <>
      {sent > 0 && (
        <p>
          <Badge tone="good">Sent to {formatCount(sent, "recipient")}</Badge>
        </p>
      )}
      {deliveries
        .filter(({ status }) => status !== "sent")
        .map(({ id, recipient, status, attempts, failure }) => (
          <p key={id} className="text-muted">
            {status === "failed" ? (
              <Badge tone="danger">Failed</Badge>
            ) : (
              <Badge tone="warn">{attempts > 0 ? "Trying again" : "Sending"}</Badge>
            )}{" "}
            To {recipient}. {failure}
          </p>
        ))}
    </>
  );
}

export function AlertList({ alerts, timeZone }: { alerts: ListedAlert[]; timeZone: string }): ReactNode {
  if (alerts.length === 0) return null;
  return (
    <ul className="-my-3 divide-y">
      {alerts.map(({ id, title, lines, raisedAt, deliveries }) => (
        <li key={id} className="grid grid-cols-1 gap-1 py-3">
          <p>
            <span className="font-medium">{title}</span>{" "}
            <span className="text-muted">{formatInstant(raisedAt, timeZone)}</span>
          </p>
          <p className="whitespace-pre-line">
            {lines.slice(0, MOST_LINES).join("\n")}
            {lines.length > MOST_LINES && `\nAnd ${lines.length - MOST_LINES} more.`}
          </p>
          <Deliveries deliveries={deliveries} />
        </li>
      ))}
    </ul>
  );
}
