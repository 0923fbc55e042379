import { formatCount, type NameOf } from "@surgeplan/domain";
import type { Transfer } from "@surgeplan/services/transfers";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge.tsx";
import type { Tone } from "~/ui/tone.ts";

const TONES: Record<Transfer["status"], Tone> = {
  asked: "warn",
  accepted: "accent",
  declined: "danger",
  cancelled: "neutral",
  arrived: "good",
};

function describeStatus({ status, asked, accepted, arrived }: Transfer): string {
  const some = (count: number): string => (count < asked ? ` ${count} of ${asked}` : "");
  if (status === "accepted") return `Accepted${some(accepted)}`;
  if (status === "arrived") return `Arrived${some(arrived)}`;
  return { asked: "Asked", declined: "Declined", cancelled: "Cancelled" }[status];
}

export function describeTransfer({ asked, from, to }: Transfer, nameOf: NameOf): string {
  return `${formatCount(asked, "patient")} from ${nameOf(from)} to ${nameOf(to)}`;
}

export function TransferBadge({ transfer }: { transfer: Transfer }): ReactNode {
  return <Badge tone={TONES[transfer.status]}>{describeStatus(transfer)}</Badge>;
}
