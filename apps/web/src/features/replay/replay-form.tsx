"use client";

import { formatList, type IsoDate, LIMITS } from "@surgeplan/domain";
import {
  FEWEST_REPLAY_DAYS,
  type PolicyName,
  policyNameSchema,
  type ScenarioSettings,
  toReplay,
  USUAL_PRICES,
} from "@surgeplan/planning/schemas";
import { describeBeds, describeStay, describeTransfers, TRANSFER_RULES } from "@surgeplan/planning/wording";
import { type ReactNode, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { CautionField } from "~/features/scenario/forecast-fields.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault } from "~/ui/notice.tsx";
import { NumberField } from "~/ui/number-field.tsx";
import { FieldGrid } from "~/ui/section.tsx";

export interface NamedScenario {
  name: string;
  settings: ScenarioSettings;
}

interface Props {
  groupId: string;
  /** Absent if no days are known that could be replayed. */
  period: { start: IsoDate; days: number } | undefined;
  scenarios: [NamedScenario, ...NamedScenario[]];
}

const POLICIES: Record<PolicyName, string> = { adaptive: "Advice every morning", robust: "A new plan every week" };

export function ReplayForm({ groupId, period, scenarios }: Props): ReactNode {
  const [chosen, setChosen] = useState(0);
  const { name, settings } = scenarios[chosen] ?? scenarios[0];
  const [choices, setChoices] = useState(toReplay(settings).choices);
  const [policy, setPolicy] = useState<PolicyName>("adaptive");
  const [shortageCost, setShortageCost] = useState<number>();
  const { run, busy, fault } = useAction();
  const { rules, caution } = choices;
  const { transfers } = rules;
  const { leftOut } = toReplay(settings);
  const replayed = { ...settings, rules: { ...rules, keepBaselineOpen: true } };

  const choose = (index: number): void => {
    setChosen(index);
    setChoices(toReplay((scenarios[index] ?? scenarios[0]).settings).choices);
  };
  const replay = (form: FormData): void => {
    const dates = { start: String(form.get("start")), days: Number(form.get("days")) };
    run((api) =>
      api.forecasts.requestReplay.mutate({ groupId, ...choices, ...dates, policy, shortageCost, scenario: name }),
    );
  };
  return (
    <Card title="Choose a past surge" description="It takes a minute or so.">
      <Form onSubmit={replay}>
        <FieldGrid>
          <SelectField
            label="Scenario"
            hint="Its rules, stays and forecast model are used."
            value={chosen}
            options={scenarios.map((scenario, index) => ({ value: String(index), label: scenario.name }))}
            onChange={({ target }) => choose(target.selectedIndex)}
          />
          <TextField
            label="First day"
            name="start"
            type="date"
            required
            defaultValue={period?.start}
            hint="Every hospital must have reported for two weeks by then."
          />
          <TextField
            label="Days"
            name="days"
            type="number"
            required
            min={FEWEST_REPLAY_DAYS}
            max={LIMITS.days}
            defaultValue={period?.days}
          />
          <SelectField
            label="Way of deciding"
            value={policy}
            options={Object.entries(POLICIES).map(([value, label]) => ({ value, label }))}
            onChange={({ target }) => setPolicy(policyNameSchema.parse(target.value))}
          />
          {policy === "robust" && (
            <CautionField
              value={caution.level}
              onChange={(level) => setChoices({ ...choices, caution: { ...caution, level } })}
            />
          )}
          <NumberField
            label="Price of a patient-day without a bed"
            hint={`In the terms of the units' costs. Blank is the cost of ${USUAL_PRICES.shortage} surge beds for a day.`}
            min={0.01}
            step="any"
            value={shortageCost}
            onChange={setShortageCost}
          />
          {transfers && (
            <NumberField
              key={chosen}
              label={TRANSFER_RULES.maxTotal.label}
              hint="Over the whole replay. Blank is no limit."
              value={transfers.maxTotal}
              onChange={(maxTotal) =>
                setChoices({ ...choices, rules: { ...rules, transfers: { ...transfers, maxTotal } } })
              }
            />
          )}
        </FieldGrid>
        <p className="text-muted">
          {describeBeds(replayed)}. Transfers: {describeTransfers(replayed)}. {describeStay(replayed)}.
          {leftOut.length > 0 && ` A replay leaves out this scenario's ${formatList(leftOut)}.`}
        </p>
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
