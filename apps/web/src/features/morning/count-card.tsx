"use client";

import { describeLoad, formatDay, hospitalNames } from "@surgeplan/domain";
import type { HospitalMorning } from "@surgeplan/services/mornings";
import { type ReactNode, startTransition, useState } from "react";
import { useAction } from "~/client/use-action.ts";
import { useWorkspace } from "~/client/workspace.tsx";
import { Button } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { TextField } from "~/ui/fields.tsx";
import { Form } from "~/ui/form.tsx";
import { Fault, Notice, Warnings } from "~/ui/notice.tsx";
import { doubtAbout } from "./wording.ts";

interface Props {
  groupId: string;
  hospital: HospitalMorning;
  mayEnter: boolean;
}

const WHOLE_NUMBER = { type: "number", inputMode: "numeric", min: 0 } as const;

function CountForm({ groupId, hospital, onSaved }: Props & { onSaved(warnings: string[]): void }): ReactNode {
  const { today } = useWorkspace();
  const { run, busy, fault } = useAction();
  const [doubt, setDoubt] = useState<string>();
  const { code, census, censusBefore, admissions, openBeds, staffedBeds } = hospital;
  const save = (form: FormData): void => {
    const figure = (name: string): number | undefined => (form.get(name) ? Number(form.get(name)) : undefined);
    const figures = { census: figure("census"), staffedBeds: figure("staffed"), admittedYesterday: figure("admitted") };
    const question = figures.census === undefined ? undefined : doubtAbout(figures.census, censusBefore);
    setDoubt(question);
    if (question && question !== doubt) return;
    run(async (api) => onSaved((await api.mornings.enter.mutate({ groupId, hospital: code, ...figures })).warnings));
  };
  return (
    <Form onSubmit={save} className="grid grid-cols-2 items-start gap-3 sm:max-w-xl sm:grid-cols-3">
      <TextField
        {...WHOLE_NUMBER}
        label="Patients now"
        name="census"
        defaultValue={census?.date === today ? census.patients : ""}
        hint={censusBefore && `${censusBefore.patients} on ${formatDay(censusBefore.date)}`}
        onChange={() => setDoubt(undefined)}
      />
      <TextField
        {...WHOLE_NUMBER}
        // Opening a unit moves the figure.
        key={staffedBeds}
        label="Beds staffed"
        name="staffed"
        defaultValue={staffedBeds}
        hint={`of ${openBeds} open`}
      />
      {admissions && (
        <TextField
          {...WHOLE_NUMBER}
          label="Admitted yesterday"
          name="admitted"
          defaultValue={admissions.yesterday ?? ""}
        />
      )}
      <div className="col-span-full grid gap-3 sm:justify-items-start">
        {doubt && <Notice tone="warn">{doubt}</Notice>}
        <Fault message={fault} />
        <Button type="submit" variant="primary" busy={busy}>
          {doubt ? "Yes, save it" : "Save"}
        </Button>
      </div>
    </Form>
  );
}

/** The form stays open until the day has a census, and is then one tap away. */
export function CountCard(props: Props): ReactNode {
  const { hospital, mayEnter } = props;
  const { today } = useWorkspace();
  const [correcting, setCorrecting] = useState(false);
  const [warnings, setWarnings] = useState<string[]>([]);
  const counted = hospital.census?.date === today;
  const entering = mayEnter && (correcting || !counted);
  // As a transition this waits for the saved page, so the old count never flashes back.
  const saved = (doubts: string[]): void =>
    startTransition(() => {
      setWarnings(doubts);
      setCorrecting(false);
    });
  return (
    <Card
      title="This morning"
      description={!entering && `${describeLoad(hospital, today)}.`}
      action={mayEnter && !entering && <Button onClick={() => setCorrecting(true)}>Correct</Button>}
    >
      {entering && <CountForm {...props} onSaved={saved} />}
      <Warnings title="Saved, but check" warnings={warnings} nameOf={hospitalNames([hospital])} open />
    </Card>
  );
}
