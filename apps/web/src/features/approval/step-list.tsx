import { formatInstant, formatList } from "@surgeplan/domain";
import type { Step } from "@surgeplan/services/proposals";
import { Signature } from "lucide-react";
import type { ReactNode } from "react";
import { METHODS } from "./wording.ts";

interface Props {
  steps: Step[];
  timeZone: string;
  /** Show each signature's whole hash. */
  inFull?: boolean;
  /** What the hash is of. */
  noun?: string;
}

export function StepList({ steps, timeZone, inFull, noun = "plan" }: Props): ReactNode {
  if (steps.length === 0) return null;
  return (
    <ol className="grid grid-cols-1 gap-2.5">
      {steps.map(({ id, status, personName, at, reason, signature }) => (
        <li key={id} className="border-l-2 pl-3">
          <span className="font-medium first-letter:uppercase inline-block">
            {status === "ended" ? "taken out of force" : status}
          </span>{" "}
          by {personName}
          {signature?.hospitals.length ? ` for ${formatList(signature.hospitals)}` : ""}
          <span className="text-muted">, {formatInstant(at, timeZone)}</span>
          {reason && <span className="block whitespace-pre-wrap">{reason}</span>}
          {signature && (
            <span className="mt-0.5 flex gap-1.5 text-muted text-xs">
              <Signature className="size-4 shrink-0" aria-hidden />
              <span className="min-w-0">
                “{signature.meaning}” Signed with {METHODS[signature.method]}, for {noun}{" "}
                <code className="break-all" title={signature.hash}>
                  {inFull ? signature.hash : signature.hash.slice(0, 12)}
                </code>
              </span>
            </span>
          )}
        </li>
      ))}
    </ol>
  );
}
