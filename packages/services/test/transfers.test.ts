import { expect, test } from "vitest";
import { listAlerts } from "../src/alerts/index.ts";
import { archiveHospital } from "../src/data/index.ts";
import { watchMornings } from "../src/mornings/index.ts";
import { askForTransfer, moveTransfer } from "../src/transfers/index.ts";
import { authorised, installMornings, SOON } from "./advice-steps.ts";
import { setClock } from "./installation.ts";

const { platform, mailbox, planner, administrator, viewer, leadOfA, leadOfB, groupId, today, morning, frozen } =
  await installMornings();
setClock(platform, today, 12);
await authorised({ planner, administrator }, groupId, { rules: {} });
await morning();

test("a transfer is one record, each end has its own steps, and the answers feed the advice", async () => {
  const request = { groupId, from: "A", to: "B", patients: 5 };
  await expect(askForTransfer(leadOfB, request)).rejects.toMatchObject({ code: "forbidden" });
  const { id: transferId } = await askForTransfer(leadOfA, request);
  expect((await askForTransfer(leadOfA, { ...request, id: transferId })).id).toBe(transferId);
  await expect(moveTransfer(leadOfA, { transferId, status: "accepted" })).rejects.toMatchObject({ code: "forbidden" });
  await expect(moveTransfer(leadOfB, { transferId, status: "arrived" })).rejects.toMatchObject({ code: "conflict" });
  await moveTransfer(leadOfB, { transferId, status: "accepted", patients: 4 });
  await expect(moveTransfer(leadOfB, { transferId, status: "arrived", patients: 5 })).rejects.toThrow("Only 4");
  await moveTransfer(leadOfB, { transferId, status: "arrived", patients: 3 });
  const second = { transferId: (await askForTransfer(leadOfA, request)).id, status: "declined" };
  await expect(moveTransfer(leadOfB, second)).rejects.toThrow("needs a reason");
  await moveTransfer(leadOfB, { ...second, reason: "Full" });

  const now = await morning();
  expect(now.transfers).toMatchObject([
    { status: "arrived", asked: 5, accepted: 4, arrived: 3 },
    { status: "declined", reason: "Full" },
  ]);
  const { settings, state } = (await frozen(now)).request;
  // Four of ten were accepted, beside an assumed ten of ten.
  expect(settings.acceptance).toBe(0.7);
  expect(settings.rules.overrides).toMatchObject([{ kind: "noReceiving", hospital: "B", last: today }]);
  expect(state.transfers).toEqual([{ date: today, from: "A", to: "B", patients: 3 }]);
});

test("each end is mailed of the other's steps, and has an hour to answer before anyone is alerted", async () => {
  await expect.poll(() => mailbox.find(leadOfB.person.email, /^Transfer to answer: 5 patients/), SOON).toBeDefined();
  await expect.poll(() => mailbox.find(leadOfA.person.email, /^Transfer accepted: 4 patients/), SOON).toBeDefined();
  expect(mailbox.find(leadOfA.person.email, /^Transfer to answer/)).toBeUndefined();

  const { id: transferId } = await askForTransfer(leadOfB, { groupId, from: "B", to: "A", patients: 1 });
  const unanswered = async (hour) => {
    setClock(platform, today, hour);
    await watchMornings(platform);
    return (await listAlerts(viewer)).alerts.flatMap(({ lines }) => lines).filter((line) => /not answered/.test(line));
  };
  expect(await unanswered(12.9)).toEqual([]);
  expect(await unanswered(14)).toEqual(["A has not answered: B asks it to take 1 patient."]);
  await moveTransfer(leadOfB, { transferId, status: "cancelled" });
});

test("an archived hospital leaves the advice, and comes back with its history", async () => {
  await archiveHospital(planner, { code: "B", archived: true });
  const without = await morning();
  expect(without.hospitals.map(({ code }) => code)).toEqual(["A"]);
  await archiveHospital(planner, { code: "B", archived: false });
  expect((await morning()).hospitals[1].advised.latest.census).toBe(4);
  const { advice, historyIntact, request } = await frozen(without);
  expect(request.state.transfers).toMatchObject([{ to: "B", patients: 3 }]);
  expect([advice.hospitals.length, historyIntact]).toEqual([1, true]);
});
