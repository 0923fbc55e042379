import { addDays, formatDate, formatDates, LIMITS, REPLAN_PRICES } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS } from "@surgeplan/forecasting/schemas";
import type { ReactNode } from "react";
import { CheckField, TextField } from "~/ui/fields.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid } from "~/ui/section.tsx";
import { defaultTransfers, FROM_FORECAST, TRANSFERS_PER_HOSPITAL, withHindsight } from "./defaults.ts";
import type { Draft } from "./draft.ts";
import { CautionField } from "./forecast-fields.tsx";

/** The few settings that most scenarios differ by. */
export function DemandSection({ settings, choices, set, setRules }: Draft): ReactNode {
  const { demand, days, rules } = settings;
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
          onChange={() => set({ demand: withHindsight(choices, days), replan: undefined })}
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
        {rules.transfers && (
          <NumberField
            label="Most transfers in all"
            hint={`Arriving patients sent to another hospital. The suggestion is ${TRANSFERS_PER_HOSPITAL} for each hospital. Blank is no limit.`}
            value={rules.transfers.maxTotal}
            onChange={(maxTotal) =>
              setRules({ transfers: { ...(rules.transfers ?? defaultTransfers(choices)), maxTotal } })
            }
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
