"use client";

import { formatCount } from "@surgeplan/domain";
import type { PlanView, Run } from "@surgeplan/services/plans";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo, useState } from "react";
import { ActionButton } from "~/client/action-button.tsx";
import { useApiClient } from "~/client/api.tsx";
import { unsavedEdits } from "~/client/unsaved.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { SelectField } from "~/ui/fields.tsx";
import { Fault } from "~/ui/notice.tsx";
import { CheckResult } from "./check-result.tsx";
import { editsBetween, type Rows, rowsOf } from "./edits.ts";
import { HospitalRows } from "./hospital-rows.tsx";

const useUnsavedRows = unsavedEdits<Rows>();

export function PlanEditor({ run, plan }: { run: Run; plan: PlanView }): ReactNode {
  const { paths } = useWorkspace();
  const client = useApiClient();
  const solved = useMemo(() => rowsOf(plan), [plan]);
  const { edits: rows = solved, keep, forget, round } = useUnsavedRows(run.id);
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

  const open = (made: { runId: string }): { goTo: string } => {
    forget();
    return { goTo: paths.plan(made.runId) };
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
        {hospital && (
          <HospitalRows key={`${round} ${hospital.id}`} plan={plan} hospital={hospital} rows={rows} onChange={keep} />
        )}
      </div>
      <Card
        title="Re-check"
        className="max-xl:order-first xl:sticky xl:top-4"
        description={
          edits.length
            ? `${formatCount(edits.length, "thing")} changed or fixed. The plan that you started from stays as it is.`
            : "Change a date or a transfer, and it is checked at once. Tick “Keep fixed” to hold a row while the rest is planned again."
        }
      >
        {check.data && <CheckResult plan={plan} check={check.data} />}
        <Fault message={check.error?.message} />
        <ActionButton
          needs="plan.run"
          variant="primary"
          disabled={edits.length === 0}
          change={(api) =>
            api.plans.run
              .mutate({ groupId, name: named("pinned"), settings: pinned, writtenFor: plan.figures.start })
              .then(open)
          }
        >
          Keep these and plan the rest again
        </ActionButton>
        <ActionButton
          needs="plan.run"
          disabled={edits.length === 0}
          change={(api) => api.plans.saveEdits.mutate({ runId, edits, name: named("edited") }).then(open)}
        >
          Save as it stands, as a new draft
        </ActionButton>
        {edits.length > 0 && (
          <Button variant="quiet" onClick={forget}>
            Discard changes
          </Button>
        )}
      </Card>
    </div>
  );
}
