import { hospitalNames } from "@surgeplan/domain";
import { describeSettings } from "@surgeplan/planning/wording";
import type { PlanView, Run } from "@surgeplan/services/plans";
import type { ReactNode } from "react";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";

export function SettingsCard({ run, plan, action }: { run: Run; plan: PlanView; action?: ReactNode }): ReactNode {
  return (
    <Card title="Settings" action={action}>
      <Facts facts={describeSettings(run.settings, hospitalNames(plan.hospitals))} />
    </Card>
  );
}
