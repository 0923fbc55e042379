"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";
import { TextField } from "./fields.tsx";

interface Props {
  label: string;
  value: string;
  hint?: string;
  onDone(): void;
}

/** A secret to be copied now, since it cannot be shown again. */
export function ShownOnce({ label, value, hint, onDone }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  return (
    <>
      <TextField label={label} hint={hint} readOnly autoFocus value={value} onFocus={({ target }) => target.select()} />
      <div className="flex flex-wrap gap-2">
        {/* Browsers offer the clipboard only over HTTPS. */}
        {isSecureContext && (
          <Button variant="primary" onClick={() => navigator.clipboard.writeText(value).then(() => setCopied(true))}>
            {copied ? <Check /> : <Copy />} {copied ? "Copied" : "Copy"}
          </Button>
        )}
        <Button onClick={onDone}>Done</Button>
      </div>
    </>
  );
}
