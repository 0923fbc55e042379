import { ROLES } from "@surgeplan/domain";
import { inviteMember, listMembers } from "@surgeplan/services/members";
import { addMember, PASSWORD } from "../../../services/test/installation.ts";
import { startProvider } from "../../../services/test/provider.ts";

export default async ({ platform, healthSystem, owner, groupId, runId }) => {
  const { id: personId } = (await addMember(platform, healthSystem, ["viewer"])).person;
  await inviteMember(owner, { email: "invited@example.test", roles: ["viewer"] });
  const [invitation] = (await listMembers(owner)).invitations;
  const { settings: provider } = await startProvider([]);
  platform.settings.SURGEPLAN_TRUSTED_PROVIDERS.push(provider.issuer);

  const reads = (input) => ({ roles: ["auditor", "owner"], input, namesNothing: true });
  const exports = (input) => ({ roles: ["auditor"], input, namesNothing: true });
  const manages = (input) => ({ roles: ["owner"], input, namesNothing: true });
  return {
    "audit.events": reads({}),
    "audit.choices": reads(undefined),
    "audit.status": reads(undefined),
    "audit.verify": reads(undefined),
    "audit.recheck": { roles: ["auditor", "owner"], input: { runId } },
    "audit.inForce": { roles: ["auditor", "owner"], input: { groupId, date: "2026-01-01" } },
    "audit.schedule": exports({ everyDays: 0 }),
    "audit-csv": exports({}),
    "audit-fhir": exports({}),
    "audit-bundle": exports({}),
    "audit-checkpoint": exports({}),
    "members.list": manages(undefined),
    "members.signers": { roles: [...ROLES], input: undefined, namesNothing: true },
    "members.invite": manages({ email: "new@example.test", roles: ["viewer"] }),
    "members.cancelInvitation": { roles: ["owner"], input: { id: invitation.id } },
    "members.change": { roles: ["owner"], input: { personId, roles: ["auditor"] } },
    "members.remove": { roles: ["owner"], input: { personId } },
    "members.rules": manages(undefined),
    "members.setApprovalRule": manages({ approvers: 1, receiversApprove: false }),
    "members.setSignInRules": manages({ requireSecondFactor: false, requireSingleSignOn: false }),
    "members.setProvider": manages(provider),
    "members.removeProvider": manages({}),
    "proposals.inbox": { roles: "all", input: undefined, namesNothing: true },
    "proposals.get": { roles: "all", input: { runId } },
    "proposals.review": { roles: "all", input: { runId } },
    "proposals.submit": { roles: ["planner"], input: { runId } },
    "proposals.comment": { roles: ["planner", "administrator", "viewer"], input: { runId, text: "Seen" } },
    "proposals.decide": { roles: ["administrator"], input: { runId, decision: "approved", password: PASSWORD } },
    "proposals.withdraw": { roles: ["planner"], input: { runId } },
    // Before the adoption, because the downloads need the plan to stay in force.
    "proposals.end": { roles: ["administrator"], input: { runId, reason: "Over", password: PASSWORD } },
    "proposals.adopt": { roles: ["administrator"], input: { runId } },
  };
};
