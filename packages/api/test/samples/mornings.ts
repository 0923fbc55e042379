import { once } from "node:events";
import { createServer } from "node:http";
import { addDays, dateIn } from "@surgeplan/domain";
import { addWebhook } from "@surgeplan/services/alerts";
import { addScreen } from "@surgeplan/services/screens";
import { askForTransfer } from "@surgeplan/services/transfers";
import { afterAll } from "vitest";
import { authorised, settledMorning } from "../../../services/test/advice-steps.ts";
import { newGroupWithData, PASSWORD } from "../../../services/test/installation.ts";

/** `lead` is what the lead of hospital B gets, where that is not what any viewer does. */
export default async (world) => {
  const { platform, planner, owner } = world;
  const today = dateIn("UTC", platform.now());
  const groupId = await newGroupWithData(planner);
  const authorityId = await authorised(world, groupId);
  const { advice } = await settledMorning(planner, groupId);
  const { id: transferId } = await askForTransfer(planner, { groupId, from: "B", to: "A", patients: 1 });
  const { id: screenId } = await addScreen(owner, { groupId, name: "Wall" });
  const receiver = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  afterAll(() => receiver.close());
  const origin = `http://127.0.0.1:${receiver.address().port}`;
  platform.settings.SURGEPLAN_WEBHOOK_HOSTS.push(origin);
  const webhook = { name: "Channel", kind: "generic", address: `${origin}/hook` };
  const [tested, removed] = [await addWebhook(owner, webhook), await addWebhook(owner, webhook)];

  const everyone = (input) => ({ roles: "all", input, namesNothing: !input });
  const planners = (input) => ({ roles: ["planner"], input });
  const signers = (input) => ({ roles: ["administrator"], input: { authorityId, password: PASSWORD, ...input } });
  const owners = (input) => ({ roles: ["owner"], input, namesNothing: !input });
  const atA = (input) => ({ roles: ["planner", "viewer"], input, lead: 403 });
  return {
    "authorities.list": everyone(),
    "authorities.get": everyone({ authorityId }),
    "authorities.inForce": everyone({ groupId }),
    "authorities.suggest": planners({ groupId }),
    "authorities.draft": planners({ groupId, name: "New", terms: { firstDate: today, lastDate: addDays(today, 9) } }),
    "authorities.draftWider": planners({ authorityId, limit: "units" }),
    "authorities.preview": planners({ authorityId }),
    "authorities.discard": planners({ authorityId }),
    "authorities.submit": planners({ authorityId }),
    "authorities.withdraw": planners({ authorityId }),
    "authorities.decide": signers({ decision: "approved" }),
    "authorities.end": signers({ reason: "Over" }),
    "mornings.get": everyone({ groupId }),
    "mornings.enter": { ...planners({ groupId, hospital: "A", census: 12 }), lead: 403 },
    "mornings.adviseNow": { ...planners({ groupId }), lead: 200 },
    "mornings.reportUnit": atA({ groupId, hospital: "A", unit: "Recovery", kind: "open", done: true }),
    "mornings.takeBackReport": atA({ groupId, hospital: "A", number: 1 }),
    "mornings.askForTransfer": atA({ groupId, from: "A", to: "B", patients: 1 }),
    "mornings.moveTransfer": atA({ transferId, status: "accepted" }),
    "mornings.settings": everyone({ groupId }),
    "mornings.setSettings": planners({ groupId, settings: {} }),
    "audit.advice": { roles: ["auditor", "owner"], input: { groupId, date: today } },
    "advice.json": { roles: ["auditor", "owner"], input: { adviceId: advice.id } },
    "plans.rename": planners({ runId: world.runId, name: "Renamed" }),
    "plans.archive": planners({ runId: world.runId, archived: false }),
    "data.archiveHospital": planners({ code: "A", archived: false }),
    "alerts.list": everyone(),
    "alerts.webhooks": owners(),
    "alerts.addWebhook": { ...owners(webhook), namesNothing: true },
    "alerts.testWebhook": owners({ webhookId: tested.id }),
    "alerts.removeWebhook": owners({ webhookId: removed.id }),
    "screens.list": owners(),
    "screens.add": owners({ groupId, name: "Another wall" }),
    "screens.revoke": owners({ screenId }),
  };
};
