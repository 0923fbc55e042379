"use client";

import type { IsoDate } from "@surgeplan/domain";
import { DEFAULT_MODEL, LONGEST_FORECAST_DAYS, type ModelName } from "@surgeplan/forecasting/schemas";
import type { ScenarioSettings } from "@surgeplan/services/plans";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { ModelField, StayFields } from "~/features/scenario/forecast-fields.tsx";
import { Button } from "~/ui/button.tsx";
import { Dialog } from "~/ui/dialog.tsx";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";

interface Props {
  groupId: string;
  hasImportedStay: boolean;
  /** Offered so that the mending of their reports can be overruled. */
  hospitals?: { id: string; name: string }[];
  /** Given to test past forecasts between these dates, instead of making a new one. */
  backtest?: { from: IsoDate; to: IsoDate };
}

export function ForecastForm({ groupId, hasImportedStay, hospitals = [], backtest }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const [model, setModel] = useState<ModelName>(DEFAULT_MODEL);
  const [stay, setStay] = useState<ScenarioSettings["stay"]>({ from: "history" });
  const { run, busy, fault } = useAction();
  const title = backtest ? "Test past forecasts" : "Make a new forecast";
  const request = (form: FormData): void =>
    run(async ({ forecasts }) => {
      const asReported = form.getAll("asReported").map(String);
      const holidays = String(form.get("holidays"))
        .split(/[\s,;]+/)
        .filter(Boolean);
      const choices = { groupId, model, stay, days: Number(form.get("days")), asReported, holidays };
      if (backtest)
        await forecasts.requestBacktest.mutate({
          ...choices,
          from: String(form.get("from")),
          to: String(form.get("to")),
        });
      else await forecasts.request.mutate(choices);
      setOpen(false);
    });
  return (
    <>
      <Button onClick={() => setOpen(true)}>{title}</Button>
      <Dialog
        open={open}
        onClose={() => setOpen(false)}
        title={title}
        description={
          backtest
            ? "Forecasts once a week from what was known then, and scores it against what came."
            : "Later forecasts from new data keep these choices."
        }
      >
        <Form onSubmit={request}>
          <ModelField value={model} onChange={setModel} />
          <TextField
            label="Days ahead"
            name="days"
            type="number"
            required
            min={1}
            max={LONGEST_FORECAST_DAYS}
            defaultValue={backtest ? 14 : 21}
          />
          <StayFields value={stay} onChange={setStay} hasImportedStay={hasImportedStay} />
          <TextField
            label="Local public holidays"
            name="holidays"
            hint="Past and coming dates, such as 2026-05-25, 2026-08-31. Christmas, New Year and Easter Monday are known."
          />
          {hospitals.length > 0 && (
            <details>
              <summary className="cursor-pointer">Use counts exactly as reported</summary>
              <p className="my-2 text-muted text-sm">
                Reports that look late, lumped or wrong are mended for the forecast, with a warning. Tick a hospital
                whose counts you know to be right.
              </p>
              {hospitals.map(({ id, name }) => (
                <CheckField key={id} label={name} name="asReported" value={id} />
              ))}
            </details>
          )}
          {backtest && (
            <div className="grid grid-cols-2 gap-4">
              <TextField label="First forecast" name="from" type="date" required defaultValue={backtest.from} />
              <TextField label="Last forecast" name="to" type="date" required defaultValue={backtest.to} />
            </div>
          )}
          <Fault message={fault} />
          <Button type="submit" variant="primary" busy={busy}>
            Start
          </Button>
        </Form>
      </Dialog>
    </>
  );
}
