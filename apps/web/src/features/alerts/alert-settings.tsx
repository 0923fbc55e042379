"use client";

import type { MorningSettings } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { formatHour } from "~/features/morning/wording.ts";
import { SelectField, TextField } from "~/ui/fields.tsx";
import { FieldGrid } from "~/ui/section.tsx";
import { SettingsForm } from "./settings-form.tsx";

const HOURS = Array.from({ length: 24 }, (_, hour) => ({ value: String(hour), label: formatHour(hour) }));

export function AlertSettings({ groupId, settings }: { groupId: string; settings: MorningSettings }): ReactNode {
  const read = (form: FormData): MorningSettings => ({
    ...settings,
    riskThreshold: Number(form.get("risk")) / 100,
    dataDueHour: Number(form.get("due")),
    confirmByHour: Number(form.get("confirm")),
  });
  return (
    <SettingsForm groupId={groupId} read={read}>
      <FieldGrid>
        <TextField
          label="Chance of running out, %"
          hint="Alerts when a hospital's chance on the week's worst day rises to this."
          name="risk"
          type="number"
          min={1}
          max={100}
          required
          defaultValue={Math.round(settings.riskThreshold * 100)}
        />
        <SelectField
          label="Data is due by"
          hint="Alerts if a count is missing. Advice is then given on the data so far."
          name="due"
          options={HOURS}
          defaultValue={settings.dataDueHour}
        />
        <SelectField
          label="Actions are confirmed by"
          hint="Alerts if an action or a transfer has no answer."
          name="confirm"
          options={HOURS}
          defaultValue={settings.confirmByHour}
        />
      </FieldGrid>
    </SettingsForm>
  );
}
