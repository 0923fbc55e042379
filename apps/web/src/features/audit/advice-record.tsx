import {
  describeStandingOrder,
  describeUnitAction,
  formatCount,
  formatDay,
  formatInstant,
  formatList,
  hospitalNames,
  type NameOf,
  UNIT_ACTION_VERBS,
} from "@surgeplan/domain";
import type { AdviceRecord, AdviceVersion } from "@surgeplan/services/audit";
import type { ReactNode } from "react";
import { StepList } from "~/features/approval/step-list.tsx";
import { describeTerms } from "~/features/authority/describe-terms.ts";
import { TransferList } from "~/features/morning/transfer-list.tsx";
import type { Paths } from "~/shell/paths.ts";
import { DownloadLink } from "~/ui/button.tsx";
import { Card } from "~/ui/card.tsx";
import { Facts } from "~/ui/facts.tsx";
import { FoldedSection } from "~/ui/section.tsx";
import { Table } from "~/ui/table.tsx";
import { TextLink } from "~/ui/text-link.tsx";

interface Frame {
  groupId: string;
  to: Paths;
  timeZone: string;
}

function VersionDetails({
  version,
  nameOf,
  groupId,
  to,
}: Frame & { version: AdviceVersion; nameOf: NameOf }): ReactNode {
  const { id, dataVersion, adviceHash, inputsHash, hospitals, orders } = version;
  type Row = AdviceVersion["hospitals"][number];
  const advised = ({ hospital, actions }: Row): ReactNode => {
    const units = actions.map((action) => `${describeUnitAction(action)}. ${action.reason}`);
    const sends = orders.filter(({ from }) => from === hospital).map((order) => describeStandingOrder(order, nameOf));
    return (
      <div className="whitespace-pre-line">
        {units.join("\n") || "No unit changes."}
        {sends.length > 0 && (
          <details className="text-muted">
            <summary>{formatCount(sends.length, "order")} for diverting</summary>
            {sends.join("\n")}
          </details>
        )}
      </div>
    );
  };
  const columns = [
    { heading: "Hospital", cell: ({ hospital }: Row) => nameOf(hospital) },
    {
      heading: "Census used",
      cell: ({ latest }: Row) => (latest ? `${latest.census} on ${formatDay(latest.date)}` : "None"),
    },
    { heading: "Advised", cell: advised },
  ];
  return (
    <>
      <Table label={`Advice version ${version.version}`} columns={columns} rows={hospitals} stacked />
      <Facts
        facts={{
          Data: (
            <TextLink href={to.page(`data/versions/${dataVersion}`, { group: groupId })}>
              Data version {dataVersion}
            </TextLink>
          ),
          "Advice's hash": <code className="break-all">{adviceHash}</code>,
          "Inputs' hash": <code className="break-all">{inputsHash}</code>,
        }}
      />
      <DownloadLink href={to.download("advice.json", { adviceId: id })} className="justify-self-start">
        Download it with its inputs
      </DownloadLink>
    </>
  );
}

export function AdviceRecordCards({ record, ...frame }: Frame & { record: AdviceRecord }): ReactNode {
  const { authorities, versions, reports, transfers, hospitals } = record;
  const { to, timeZone } = frame;
  const nameOf = hospitalNames(hospitals);
  const [last, ...earlier] = versions;
  const issue = ({ version, issuedAt, authorityId }: AdviceVersion): string => {
    const { name, steps = [] } = authorities.find(({ id }) => id === authorityId) ?? {};
    const signers = steps.filter(({ status }) => status === "approved").map(({ personName }) => personName);
    return `Version ${version}, issued ${formatInstant(issuedAt, timeZone)} under ${name}, signed by ${formatList(signers)}.`;
  };
  return (
    <>
      <Card title="What was advised" description={last ? issue(last) : "No advice was issued that day."}>
        {last && <VersionDetails version={last} nameOf={nameOf} {...frame} />}
      </Card>
      <Card
        title="What was done"
        description={reports.length + transfers.length === 0 && "Nothing was reported that day."}
      >
        {reports.map(({ number, hospital, unit, kind, done, reason, recordedBy, recordedAt, takenBack }) => (
          <p key={number}>
            <span className={takenBack ? "text-muted line-through" : "font-medium"}>
              {nameOf(hospital)}: {UNIT_ACTION_VERBS[kind]} {unit}. {done ? "Done." : "Could not be done."}
            </span>
            <span className="block text-muted">
              {recordedBy}, {formatInstant(recordedAt, timeZone)}
              {reason && `: ${reason}`}
            </span>
            {takenBack && `Taken back by ${takenBack.by}, ${formatInstant(takenBack.at, timeZone)}.`}
          </p>
        ))}
        <TransferList transfers={transfers} hospitals={hospitals} />
      </Card>
      {earlier.length > 0 && (
        <FoldedSection title="Earlier that day" summary={`${formatCount(earlier.length, "version")}, since replaced.`}>
          {earlier.map((version) => (
            <details key={version.id}>
              <summary>{issue(version)}</summary>
              <div className="mt-3 grid grid-cols-1 gap-4">
                <VersionDetails version={version} nameOf={nameOf} {...frame} />
              </div>
            </details>
          ))}
        </FoldedSection>
      )}
      {authorities.map(({ id, name, terms, steps }) => (
        <Card
          key={id}
          title={`Under the authority ${name}`}
          action={<TextLink href={to.page(`advice/${id}`)}>What the signer saw</TextLink>}
        >
          <Facts facts={describeTerms(terms, nameOf)} />
          <StepList steps={steps} timeZone={timeZone} noun="terms" inFull />
        </Card>
      ))}
    </>
  );
}
