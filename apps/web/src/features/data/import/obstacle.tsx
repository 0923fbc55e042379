import type { ReadOptions } from "@surgeplan/formats";
import { withAnswer } from "@surgeplan/formats/stays";
import type { FileReview } from "@surgeplan/services/data";
import type { ReactNode } from "react";
import { Button } from "~/ui/button.tsx";
import { Notice } from "~/ui/notice.tsx";

interface Props {
  obstacle: NonNullable<FileReview["obstacle"]>;
  options: ReadOptions;
  busy: boolean;
  onAnswer(options: ReadOptions): void;
}

/** Why a file cannot be read as it stands: a question with its answers, or a fault. */
export function Obstacle({ obstacle: { message, question }, options, busy, onAnswer }: Props): ReactNode {
  if (!question) {
    return (
      <Notice tone="danger">
        <p className="font-medium">{message}</p>
        <p className="mt-1">Correct how it is read below, or mend the file and drop it again.</p>
      </Notice>
    );
  }
  return (
    <Notice tone="warn">
      <fieldset className="min-w-0">
        <legend className="max-w-3xl font-medium first-letter:uppercase">{question.text}</legend>
        <div className="mt-3 flex flex-wrap gap-2">
          {question.choices.map(({ label, answer }) => (
            <Button
              key={label}
              disabled={busy}
              className="text-left"
              onClick={() => onAnswer(withAnswer(options, answer))}
            >
              {label}
            </Button>
          ))}
        </div>
      </fieldset>
    </Notice>
  );
}
