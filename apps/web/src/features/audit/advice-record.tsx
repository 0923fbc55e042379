import {
  describeUnitAction,
  formatDay,
  formatInstant,
  hospitalNames,
  type NameOf,
  UNIT_ACTION_VERBS,
} from "@surgeplan/domain";
import type { AdviceRecord, AdviceVersion } from "@surgeplan/services/audit";
import type { ReactNode } from "react";
import { StepList } from "~/features/approval/step-list.tsx";
import { describeTerms } from "~/features/authority/describe-terms.ts";
import { TransferList } from "~/features/morning/transfer-list.tsx";
import { describeOrder } from "~/features/morning/wording.ts";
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
  const advised = ({ hospital, actions }: Row): string[] => [
    ...actions.map((action) => `${describeUnitAction(action)}. ${action.reason}`),
    ...orders.filter(({ from }) => from === hospital).map((order) => `${describeOrder(order, nameOf)}.`),
  ];
  const columns = [
    { heading: "Hospital", cell: ({ hospital }: Row) => nameOf(hospital) },
    {
      heading: "Census used",
      cell: ({ latest }: Row) => (latest ? `${latest.census} on ${formatDay(latest.date)}` : "None"),
    },
    {
      heading: "Advised",
      cell: (row: Row) => <span className="whitespace-pre-line">{advised(row).join("\n") || "No change"}</span>,
    },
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
  const issue = ({ version, issuedAt, authorityId }: AdviceVersion): string =>
    `Version ${version}, issued ${formatInstant(issuedAt, timeZone)} under ${authorities.find(({ id }) => id === authorityId)?.name}.`;
  return (
    <>
      <Card title="What was advised" description={last ? issue(last) : "No advice was issued that day."}>
        {last && <VersionDetails version={last} nameOf={nameOf} {...frame} />}
      </Card>
      {earlier.map((version) => (
        <FoldedSection key={version.id} title="Earlier that day" summary={issue(version)}>
          <VersionDetails version={version} nameOf={nameOf} {...frame} />
        </FoldedSection>
      ))}
      <Card
        title="What was done"
        description={reports.length + transfers.length === 0 && "Nothing was reported that day."}
      >
        {reports.map(({ hospital, unit, kind, done, reason, recordedBy, recordedAt }) => (
          <p key={`${recordedAt} ${hospital} ${unit}`}>
            <span className="font-medium">
              {nameOf(hospital)}: {UNIT_ACTION_VERBS[kind]} {unit}. {done ? "Done." : "Could not be done."}
            </span>
            <span className="block text-muted">
              {recordedBy}, {formatInstant(recordedAt, timeZone)}
              {reason && `: ${reason}`}
            </span>
          </p>
        ))}
        <TransferList transfers={transfers} hospitals={hospitals} />
      </Card>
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
