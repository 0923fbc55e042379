"use client";

import { formatCount } from "@surgeplan/domain";
import type { PlanView, Run } from "@surgeplan/services/plans";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useApiClient } from "~/client/api.tsx";
import { useWorkspace } from "~/client/workspace.tsx";
import { Card } from "~/ui/card.tsx";
import { SelectField } from "~/ui/fields.tsx";
import { Fault } from "~/ui/notice.tsx";
import { CheckResult } from "./check-result.tsx";
import { editsBetween, rowsOf } from "./edits.ts";
import { HospitalRows } from "./hospital-rows.tsx";

export function PlanEditor({ run, plan }: { run: Run; plan: PlanView }): ReactNode {
  const { paths } = useWorkspace();
  const client = useApiClient();
  const solved = useMemo(() => rowsOf(plan), [plan]);
  const [rows, setRows] = useState(solved);
  const [hospital, setHospital] = useState(plan.hospitals[0]);
  const edits = editsBetween(solved, rows, plan.figures);
  const { id: runId, groupId, settings } = run;
  const check = useQuery({
    queryKey: ["check", runId, edits],
    queryFn: ({ signal }) => client.plans.checkEdits.mutate({ runId, edits }, { signal }),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
  });
  const named = (how: string): string => `${run.name.slice(0, 100)}, ${how}`;
  const pinned = {
    ...settings,
    rules: { ...settings.rules, overrides: [...(settings.rules.overrides ?? []), ...edits] },
  };

  return (
    <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="grid grid-cols-1 gap-5">
        <SelectField
          label="Hospital"
          className="max-w-sm"
          value={hospital?.id}
          options={plan.hospitals.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={({ target }) => setHospital(plan.hospitals[target.selectedIndex])}
        />
        {hospital && <HospitalRows key={hospital.id} plan={plan} hospital={hospital} rows={rows} onChange={setRows} />}
      </div>
      <Card
        title="Re-check"
        className="max-xl:order-first xl:sticky xl:top-4"
        description={
          edits.length
            ? `${formatCount(edits.length, "change or pin", "changes or pins")} so far. The solved plan stays as it is.`
            : "Change a date or a transfer, and it is checked at once."
        }
      >
        {check.data && <CheckResult plan={plan} check={check.data} />}
        <Fault message={check.error?.message} />
        <ActionButton
          needs="plan.run"
          variant="primary"
          disabled={edits.length === 0}
          change={async (api) => ({
            goTo: paths.plan((await api.plans.run.mutate({ groupId, name: named("pinned"), settings: pinned })).runId),
          })}
        >
          Hold these and re-solve the rest
        </ActionButton>
        <ActionButton
          needs="plan.run"
          disabled={edits.length === 0}
          change={async (api) => ({
            goTo: paths.plan((await api.plans.saveEdits.mutate({ runId, edits, name: named("edited") })).runId),
          })}
        >
          Save as it stands, as a new draft
        </ActionButton>
      </Card>
    </div>
  );
}
