import { addDays, formatCount, formatDates, formatNumber, hospitalNames } from "@surgeplan/domain";
import type { Preview } from "@surgeplan/services/authorities";
import type { Morning } from "@surgeplan/services/mornings";
import type { ReactNode } from "react";
import { DraftWider } from "~/features/authority/draft-wider.tsx";
import { ReplayCard } from "~/features/authority/preview-cards.tsx";
import type { Paths } from "~/shell/paths.ts";
import { Card } from "~/ui/card.tsx";
import { Notice, Warnings } from "~/ui/notice.tsx";
import { AdviceStatus, Provenance } from "./advice-status.tsx";
import { OutlookCard } from "./days-ahead.tsx";
import { HospitalCards } from "./hospital-cards.tsx";
import { MARGIN_RULE, TallyTable } from "./tally-table.tsx";
import { TransferList } from "./transfer-list.tsx";
import { describeAverage, describeLikelyCourse, nameAFew } from "./wording.ts";

/** What to expect, never the worst case. */
export function AdviceHeadline({ morning: { hospitals, advice } }: { morning: Morning }): ReactNode {
  const patients = hospitals.reduce((total, { census }) => total + (census?.patients ?? 0), 0);
  const beds = hospitals.reduce((total, { staffedBeds }) => total + staffedBeds, 0);
  const waiting = hospitals.flatMap(({ tasks }) => tasks).filter(({ report }) => !report).length;
  const over = hospitals
    .filter(({ census, staffedBeds, advised }) => !advised?.onOldData && census && census.patients > staffedBeds)
    .map(({ name }) => name);
  const chances = hospitals.flatMap(({ code, advised }) => (advised ? { ...advised, hospital: code } : []));
  return (
    <p className="max-w-4xl text-lg leading-snug 2xl:max-w-none 2xl:text-2xl">
      {patients > 0 && `${formatCount(Math.round(patients), "patient")} in `}
      {formatNumber(beds)} staffed beds.{" "}
      {over.length > 0 && `${nameAFew(over)} ${over.length > 1 ? "are" : "is"} over capacity. `}
      {waiting > 0 && `${formatCount(waiting, "action")} to confirm. `}
      {advice && describeLikelyCourse(advice, chances, hospitalNames(hospitals))}
    </p>
  );
}

interface ScorecardProps extends Pick<Morning, "scorecard"> {
  /** What the signer saw, which stands in until there is a scorecard. */
  preview: Preview | undefined;
}

function Scorecard({ scorecard, preview }: ScorecardProps): ReactNode {
  if (!scorecard) {
    const starts = "It starts once every hospital has counted a whole day under advice.";
    if (!preview?.replay) return <Card title="Scorecard" description={starts} />;
    return <ReplayCard {...preview} title="Scorecard" lead={`${starts} Until then, here is what the signer saw. `} />;
  }
  const { start, days, happened, marginRule } = scorecard;
  const rows = [
    { ...happened, label: "What happened" },
    { ...marginRule, label: "The margin rule (an estimate)" },
  ];
  return (
    <Card title="Scorecard" description={`${formatDates(start, addDays(start, days - 1))}. ${MARGIN_RULE}`}>
      <TallyTable label="Scorecard" rows={rows} />
      <p className="text-muted text-xs">
        The estimate runs the rule on the counts as reported, which already show the transfers that were made. It takes
        every unit to be staffed and every transfer to be accepted.
      </p>
    </Card>
  );
}

interface Props extends Pick<ScorecardProps, "preview"> {
  morning: Morning;
  groupId: string;
  to: Paths;
}

/** The whole system's morning under an authority. */
export function AdviceBoard({ morning, preview, groupId, to }: Props): ReactNode {
  const { authority, advice, hospitals, transfers, helps, updating, failure, dataDueHour } = morning;
  const left = advice?.transfersLeft;
  return (
    <>
      <AdviceHeadline morning={morning} />
      <AdviceStatus advised={advice !== null} {...{ groupId, updating, failure, dataDueHour }} />
      {helps.map(({ limit, text, patientDaysWithoutBed: { now, amended } }) => (
        <Notice key={limit} action={authority && <DraftWider authorityId={authority.id} limit={limit} />}>
          It would help to {text}: that would spare about {formatCount(Math.round(now - amended), "patient-day")}{" "}
          without a bed over two weeks, on average. It needs a signed amendment.
        </Notice>
      ))}
      <HospitalCards morning={morning} linkTo={(hospital) => to.morning(groupId, { hospital })} />
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-2">
        <Card
          title="Transfers"
          description={[
            transfers.length === 0 && "None has been asked for today.",
            typeof left === "number" && `The limit allows ${left === 0 ? "no" : left} more.`,
          ]
            .filter(Boolean)
            .join(" ")}
        >
          <TransferList transfers={transfers} hospitals={hospitals.map(({ code, name }) => ({ code, name }))} />
        </Card>
        <Scorecard scorecard={morning.scorecard} preview={preview} />
      </div>
      {advice && <OutlookCard hospitals={hospitals} note={describeAverage(advice)} />}
      <Warnings
        title="What the advice assumed"
        warnings={advice ? [...advice.assumptions, ...advice.warnings] : []}
        tone="neutral"
      />
      <Provenance authority={authority} advice={advice} />
    </>
  );
}
