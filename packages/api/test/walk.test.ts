// Calls every procedure and download over HTTP as every role, as another hospital's lead, as a wall screen, as nobody,
// and with another health system's ids.
// Each sample says who may call it, apart from the permission table, so that loosening the table fails here too.
import { ROLES } from "@surgeplan/domain";
import { getLogStatus } from "@surgeplan/services/audit";
import { signInWithPassword } from "@surgeplan/services/identity";
import { listPendingJobs } from "@surgeplan/services/jobs";
import { addScreen } from "@surgeplan/services/screens";
import { describe, expect, test } from "vitest";
import {
  addMember,
  install,
  newGroupWithData,
  newHealthSystem,
  PASSWORD,
  solvedPlan,
} from "../../services/test/installation.ts";
import { appRouter, createContext, DOWNLOADS, handleDownload, handleRequest } from "../src/index.ts";
import data from "./samples/data.ts";
import mornings from "./samples/mornings.ts";
import planning from "./samples/planning.ts";
import trust from "./samples/trust.ts";

const { platform } = await install();
const ours = await newHealthSystem(platform);
const theirs = await newHealthSystem(platform);
const groupId = await newGroupWithData(ours.planner);
const world = { ...ours, platform, groupId, runId: await solvedPlan(ours.planner, groupId) };
const samples = {
  ...(await data(world)),
  ...(await planning(world)),
  ...(await trust(world)),
  ...(await mornings(world)),
};

const leadOfB = await addMember(platform, ours.healthSystem, ["viewer"], "Lead of B", ["B"]);
const screen = await addScreen(ours.owner, { groupId, name: "Wall" });
const signIns = new Map([[screen, screen.id]]);
for (const actor of [leadOfB, ...ROLES.flatMap((role) => [ours[role], theirs[role]])]) {
  signIns.set(actor, await signInWithPassword(platform, { email: actor.person.email, password: PASSWORD }));
}

const procedures = appRouter._def.procedures;

function toRequest(name, input) {
  const url = `http://localhost/api/${name}`;
  if (DOWNLOADS.has(name)) return new Request(`${url}?${new URLSearchParams(input)}`);
  if (input instanceof FormData) return new Request(url, { method: "POST", body: input });
  const json = JSON.stringify(input);
  if (procedures[name]._def.type !== "mutation")
    return new Request(json ? `${url}?input=${encodeURIComponent(json)}` : url);
  return new Request(url, { method: "POST", body: json, headers: { "content-type": "application/json" } });
}

async function statusOf(name, actor, { slug }) {
  const request = toRequest(name, samples[name].input);
  const context = createContext(platform, signIns.get(actor), slug);
  const response = await (DOWNLOADS.has(name)
    ? handleDownload(request, name, context)
    : handleRequest(request, "/api", context));
  const body = await response.text();
  // A stream has begun with 200 by the time that it is refused.
  return Number(body.match(/event: serialized-error\n.*"httpStatus":(\d+)/)?.[1] ?? response.status);
}

test("every procedure and download has a permission and a sample", () => {
  expect(Object.keys(samples).sort()).toEqual([...Object.keys(procedures), ...DOWNLOADS.keys()].sort());
  expect(Object.keys(procedures).filter((name) => !procedures[name]._def.meta?.permission)).toEqual([]);
});

describe.each(Object.keys(samples))("%s", (name) => {
  const { roles, namesNothing, lead } = samples[name];
  const allowed = roles === "all" ? ROLES : roles;

  test("refuses nobody, outsiders, and ids from another health system", async () => {
    expect(await statusOf(name, undefined, ours.healthSystem)).toBe(401);
    for (const role of allowed) {
      expect(await statusOf(name, theirs[role], ours.healthSystem), role).toBe(404);
      if (!namesNothing) expect(await statusOf(name, theirs[role], theirs.healthSystem), role).toBe(404);
    }
  });

  test("refuses a wall screen, and lets a lead report only for their own hospital", async () => {
    expect(await statusOf(name, screen, ours.healthSystem)).toBe(401);
    const asViewer = allowed.includes("viewer") ? [200, 409] : [403];
    expect(lead ? [lead] : asViewer).toContain(await statusOf(name, leadOfB, ours.healthSystem));
  });

  test(`lets in ${allowed.join(", ")} and no other role`, async () => {
    for (const role of ROLES) {
      // Earlier samples may have moved the plan on, so a conflict still counts as let in.
      expect(allowed.includes(role) ? [200, 409] : [403], role).toContain(
        await statusOf(name, ours[role], ours.healthSystem),
      );
    }
  });
});

test("every download but the blank template is an audit event", async () => {
  // Jobs that the samples started add events of their own.
  await expect.poll(() => listPendingJobs(platform), { timeout: 110_000 }).toEqual([]);
  const size = async () => (await getLogStatus(ours.auditor)).events;
  for (const name of [...DOWNLOADS.keys()].filter((name) => name !== "template")) {
    const { roles } = samples[name];
    const before = await size();
    const status = await statusOf(name, ours[roles === "all" ? "viewer" : roles[0]], ours.healthSystem);
    expect([status, await size()], name).toEqual([200, before + 1]);
  }
});

test("a change from another site is refused", async () => {
  const context = createContext(platform, signIns.get(ours.planner), ours.healthSystem.slug);
  for (const [header, value] of [
    ["origin", "https://elsewhere.test"],
    ["sec-fetch-site", "cross-site"],
  ]) {
    const request = toRequest("data.createGroup", { name: "Forged" });
    request.headers.set(header, value);
    expect((await handleRequest(request, "/api", context)).status).toBe(403);
  }
});
