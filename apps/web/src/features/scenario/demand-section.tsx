import { addDays, formatDate, formatDates, LIMITS, REPLAN_PRICES } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS } from "@surgeplan/forecasting/schemas";
import { FROM_FORECAST, lookBackOver } from "@surgeplan/planning/schemas";
import { TRANSFER_RULES } from "@surgeplan/planning/wording";
import type { ReactNode } from "react";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid } from "~/ui/section.tsx";
import { CautionField } from "./forecast-fields.tsx";
import type { FormState } from "./form-state.ts";

/** The few settings that most scenarios differ by. */
export function DemandSection({ settings, choices, set, setRules }: FormState): ReactNode {
  const { demand, days } = settings;
  const { transfers } = settings.rules;
  const { first, last } = choices.dates;
  return (
    <>
      <fieldset className="grid gap-x-5 gap-y-3 sm:grid-cols-2">
        <legend className="sr-only">Demand to plan for</legend>
        <CheckField
          type="radio"
          name="demand"
          label="Plan ahead, from a forecast"
          hint={`Starts on ${formatDate(addDays(last, 1))}, the day after the newest data.`}
          checked={demand.from === "forecast"}
          onChange={() => set({ demand: FROM_FORECAST })}
        />
        <CheckField
          type="radio"
          name="demand"
          label="Look back, with hindsight"
          hint={`Uses the admissions reported for ${formatDates(first, last)}.`}
          checked={demand.from === "observed"}
          onChange={() => set({ demand: lookBackOver(choices.dates, days), replan: undefined })}
        />
      </fieldset>
      <FieldGrid>
        {demand.from === "observed" ? (
          <TextField
            label="First day"
            type="date"
            required
            min={first}
            max={last}
            value={demand.start}
            onChange={({ target }) => set({ demand: { ...demand, start: target.value } })}
          />
        ) : (
          <CautionField
            value={demand.caution.level}
            onChange={(level) => set({ demand: { ...demand, caution: { ...demand.caution, level } } })}
          />
        )}
        <NumberField
          label="Days"
          hint="How far the plan runs."
          required
          min={1}
          max={demand.from === "forecast" && !demand.outside ? LONGEST_FORECAST_DAYS : LIMITS.days}
          value={days}
          onChange={(value = 1) => set({ days: value })}
        />
        {transfers && (
          <NumberField
            label={TRANSFER_RULES.maxTotal.label}
            hint={TRANSFER_RULES.maxTotal.hint}
            value={transfers.maxTotal}
            onChange={(maxTotal) => setRules({ transfers: { ...transfers, maxTotal } })}
          />
        )}
      </FieldGrid>
      {demand.from === "observed" && (
        <CheckField
          label="Start with the units that were already needed"
          hint="Your list says what is open now, not then. Without this, beds are missing until surge units can be prepared."
          checked={demand.startReady ?? false}
          onChange={({ target }) => set({ demand: { ...demand, startReady: target.checked } })}
        />
      )}
      {choices.adopted && demand.from === "forecast" && (
        <CheckField
          label="Carry on from the adopted plan"
          hint={`Starts with the units that “${choices.adopted}” has opened or is preparing, unless they are recorded as not done, and changes the rest of it only where that pays.`}
          checked={settings.replan !== undefined}
          onChange={({ target }) => set({ replan: target.checked ? REPLAN_PRICES : undefined })}
        />
      )}
    </>
  );
}
