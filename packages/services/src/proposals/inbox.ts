import type { Prisma } from "@surgeplan/db";
import { hospitalNames, may } from "@surgeplan/domain";
import { type Figures, figuresSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { loadHospitals } from "../data/hospitals.ts";
import { daysInForce, type ProposalRecord } from "./get-proposal.ts";
import type { ProposalStatus } from "./move-proposal.ts";
import { awaits, outstanding, type ProposalWithSteps } from "./quorum.ts";

const RECENT = 20;
const OPEN: ProposalStatus[] = ["submitted", "approved"];

export interface InboxItem extends Pick<ProposalRecord, "awaiting" | "inForce"> {
  runId: string;
  name: string;
  groupId: string;
  groupName: string;
  status: ProposalStatus;
  submittedBy: string;
  submittedAt: string;
  figures: Figures;
}

export interface Inbox {
  /** Plans that the person asking should sign or adopt, oldest first. */
  mine: InboxItem[];
  /** Submitted or approved plans that await someone else. */
  others: InboxItem[];
  decided: InboxItem[];
}

async function loadItems(
  reading: Reading,
  query: Pick<Prisma.ProposalFindManyArgs, "where" | "orderBy" | "take">,
): Promise<{ proposal: ProposalWithSteps; item: InboxItem }[]> {
  const proposals = await reading.tx.proposal.findMany({
    ...query,
    include: {
      steps: true,
      patientGroup: { select: { name: true } },
      result: { select: { figures: true, run: { select: { scenario: { select: { name: true } } } } } },
    },
  });
  const nameOf = hospitalNames(await loadHospitals(reading));
  return proposals.map((proposal) => {
    const { runId, status, result, steps } = proposal;
    const lacking = status === "submitted" ? outstanding(proposal) : null;
    const item = {
      runId,
      name: result.run.scenario.name,
      groupId: proposal.patientGroupId,
      groupName: proposal.patientGroup.name,
      status,
      submittedBy: steps.find((step) => step.status === "submitted")?.personName ?? "",
      submittedAt: proposal.submittedAt.toISOString(),
      figures: figuresSchema.parse(result.figures),
      awaiting: lacking && { ...lacking, hospitals: lacking.hospitals.map(nameOf) },
      inForce: daysInForce(proposal),
    };
    return { proposal, item };
  });
}

export const getInbox = defineRead(
  { permission: "plan.read", input: z.undefined() },
  async (reading): Promise<Inbox> => {
    const { agent, roles } = reading.actor;
    const decides = agent.type === "person" && may(roles, "plan.decide");
    const me = decides ? await reading.tx.membership.findFirst({ where: { personId: agent.id } }) : null;
    const open = await loadItems(reading, { where: { status: { in: OPEN } }, orderBy: { submittedAt: "asc" } });
    const decided = await loadItems(reading, {
      where: { status: { notIn: OPEN } },
      orderBy: { submittedAt: "desc" },
      take: RECENT,
    });
    const isMine = ({ proposal }: { proposal: ProposalWithSteps }): boolean =>
      me !== null && (proposal.status === "approved" || awaits(proposal, me));
    return {
      mine: open.filter(isMine).map(({ item }) => item),
      others: open.filter((entry) => !isMine(entry)).map(({ item }) => item),
      decided: decided.map(({ item }) => item),
    };
  },
);
