"use client";

import { formatInstant } from "@surgeplan/domain";
import type { ProposalRecord } from "@surgeplan/services/proposals";
import type { ReactNode } from "react";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextArea } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

const useUnsavedComment = unsavedEdits<string>();

function CommentForm({ runId }: { runId: string }): ReactNode {
  const { run, busy, fault } = useAction();
  const { edits: text = "", keep, forget } = useUnsavedComment(runId);
  const post = (): void =>
    run(async (api) => {
      await api.proposals.comment.mutate({ runId, text });
      forget();
    });
  return (
    <Form onSubmit={post} className="grid justify-items-start gap-2">
      <TextArea
        label="Your comment"
        hint="It is kept for good. Do not name patients."
        value={text}
        onChange={({ target }) => keep(target.value)}
        maxLength={4000}
        required
      />
      <Fault message={fault} />
      <Button type="submit" busy={busy}>
        Add comment
      </Button>
    </Form>
  );
}

export function Comments({ runId, comments }: { runId: string; comments: ProposalRecord["comments"] }): ReactNode {
  const { may, healthSystem } = useWorkspace();
  return (
    <Card title="Comments" description={comments.length === 0 && "There are none."}>
      {comments.length > 0 && (
        <ol className="grid grid-cols-1 gap-3">
          {comments.map(({ id, personName, at, text }) => (
            <li key={id}>
              <span className="font-medium">{personName}</span>
              <span className="text-muted">, {formatInstant(at, healthSystem.timeZone)}</span>
              <p className="whitespace-pre-wrap">{text}</p>
            </li>
          ))}
        </ol>
      )}
      {may("plan.comment") && <CommentForm runId={runId} />}
    </Card>
  );
}
