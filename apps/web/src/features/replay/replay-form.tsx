"use client";

import { type IsoDate, LIMITS } from "@surgeplan/domain";
import { cautionSchema } from "@surgeplan/planning/schemas";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { CautionField } from "~/features/scenario/forecast-fields.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { FieldGrid } from "~/ui/section.tsx";

interface Props {
  groupId: string;
  start: IsoDate;
  days: number;
  maxTransfers: number;
}

export function ReplayForm({ groupId, start, days, maxTransfers }: Props): ReactNode {
  const [level, setLevel] = useState(cautionSchema.parse({}).level);
  const { run, busy, fault } = useAction();
  const replay = (form: FormData): void =>
    run((api) =>
      api.forecasts.requestReplay.mutate({
        groupId,
        start: String(form.get("start")),
        days: Number(form.get("days")),
        caution: { level },
        rules: { maxOccupancy: 0.96, transfers: { cost: 1, maxTotal: Number(form.get("transfers")) } },
      }),
    );
  return (
    <Card title="Choose a past surge" description="It takes a minute or so.">
      <Form onSubmit={replay}>
        <FieldGrid>
          <TextField
            label="First day"
            name="start"
            type="date"
            required
            defaultValue={start}
            hint="At least two weeks into the history."
          />
          <TextField label="Days" name="days" type="number" required min={7} max={LIMITS.days} defaultValue={days} />
          <TextField
            label="Most transfers in all"
            name="transfers"
            type="number"
            required
            min={0}
            defaultValue={maxTransfers}
          />
          <CautionField value={level} onChange={setLevel} />
        </FieldGrid>
        <Fault message={fault} />
        <div>
          <Button type="submit" variant="primary" busy={busy}>
            Replay it
          </Button>
        </div>
      </Form>
    </Card>
  );
}
