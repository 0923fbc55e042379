// Every earlier release's database and files must open whole. Never change a release's folder to make this pass.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROLES } from "@surgeplan/domain";
import { openPlatform } from "@surgeplan/services";
import { findHealthSystem } from "@surgeplan/services/health-systems";
import * as identity from "@surgeplan/services/identity";
import { waitForJob } from "@surgeplan/services/jobs";
import { sendNextMail } from "@surgeplan/services/mail";
import { findInvitation } from "@surgeplan/services/members";
import { TOTP } from "otpauth";
import { afterAll, describe, expect, test } from "vitest";
import { startWorker } from "../../apps/worker/src/worker.ts";
import { handleRestRequest } from "../../packages/api/src/index.ts";
import { runSql } from "../../packages/services/test/start-postgres.ts";
import { surgeplan } from "../install/command.ts";
import { countRows, newDatabase } from "../install/tables.ts";
import { apiAs, download, evidence, FILES, QUERIES } from "./calls.ts";

const releases = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));

test("this release has its fixtures", () => {
  expect(releases).toContain(JSON.parse(readFileSync("package.json", "utf8")).version);
});

describe.each(releases)("release %s", async (release) => {
  const file = (name) => join(import.meta.dirname, release, name);
  const stored = JSON.parse(readFileSync(file("contents.json"), "utf8"));
  const { groupId, runIds, throwawaySecrets: secrets } = stored;

  const folder = mkdtempSync(join(tmpdir(), "surgeplan-release-"));
  const { ownerUrl, appUrl } = await newDatabase();
  const settings = { DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl, SURGEPLAN_DATA_DIR: folder };
  const restored = await surgeplan(["restore", file("throwaway-keys.backup")], settings);
  if (restored.status !== 0) throw new Error(restored.stderr);

  // The clock is set back to just after the release, when its plan was in force and its links were fresh.
  const lag = Date.now() - Date.parse(stored.madeAt) - 60_000;
  const platform = {
    ...(await openPlatform({ ...settings, SURGEPLAN_LOG_LEVEL: "error" })),
    now: () => new Date(Date.now() - lag),
  };
  // Drafts expire by the database's own clock, which cannot be set back.
  await runSql(ownerUrl, "UPDATE import_draft SET expires_at = now() + interval '1 day'");
  afterAll(async () => {
    await platform.db.close();
    rmSync(folder, { recursive: true });
  });
  const planner = await platform.db.shared((tx) =>
    tx.person.findUniqueOrThrow({ where: { email: "planner@north.test" } }),
  );
  const actor = identity.actorFor(platform, planner, {
    healthSystem: await findHealthSystem(platform, "north"),
    roles: [...ROLES],
  });
  const api = apiAs(actor);

  test("every row is there, and what was signed reads byte for byte as it did", async () => {
    expect(await countRows(ownerUrl)).toMatchObject(stored.rows);
    expect(await evidence(actor, stored)).toEqual(stored.evidence);
  });

  // Each takes what it needs from this. A new query that needs something else adds it here.
  const anything = {
    groupId,
    version: stored.importedVersion,
    date: stored.today,
    days: 30,
    draftId: stored.draftId,
    jobId: stored.importJobId,
  };

  // These need an authority, which this release could not store.
  const isAsOld = (name) => !["authorities.get", "advice.json"].includes(name);

  test.each(QUERIES.filter(isAsOld))("%s reads it", async (name) => {
    const takesNothing =
      /^(data\.groups|(keys|screens|authorities)\.list|alerts\.|members\.|proposals\.inbox|audit\.(choices|status|verify))/.test(
        name,
      );
    const [router, procedure] = name.split(".");
    for (const runId of Object.values(runIds)) {
      await expect(api[router][procedure](takesNothing ? undefined : { ...anything, runId })).resolves.toBeDefined();
    }
  });

  test.each(FILES.filter(isAsOld))("%s is made from it", async (name) => {
    const input = name === "template" ? { kind: "units" } : { ...anything, runId: runIds.adopted };
    expect((await download(actor, name, input)).length).toBeGreaterThan(0);
  });

  test("its analyses are found, not merely asked for again", async () => {
    const analyses = [
      api.forecasts.backtest({ groupId }),
      api.forecasts.replay({ groupId }),
      api.plans.frontier({ runId: runIds.adopted }),
      api.plans.stress({ runId: runIds.adopted }),
    ];
    for (const analysis of await Promise.all(analyses)) expect(analysis.latest).toBeTruthy();
    expect((await api.forecasts.get({ groupId })).ours).toBeTruthy();
    const { plan, actions } = await api.today.get({ groupId });
    expect(plan.runId).toBe(runIds.adopted);
    // A transfer's one record shows at both of its ends.
    expect(actions.filter(({ kind, outcome }) => outcome && kind !== "expect")).toHaveLength(
      stored.rows.recorded_action,
    );
  });

  test("every plan passes its recheck, and the log verifies and continues the kept bundle", async () => {
    for (const runId of Object.values(runIds)) {
      const checks = await api.audit.recheck({ runId });
      expect(checks.length).toBeGreaterThan(5);
      expect(checks.filter(({ holds }) => !holds)).toEqual([]);
    }
    const bundle = join(folder, "now.jsonl");
    writeFileSync(bundle, await download(actor, "audit-bundle"));
    const verdict = await surgeplan([
      "audit",
      "verify",
      bundle,
      "--key",
      stored.firstKey,
      "--since",
      file("audit.jsonl"),
      "--json",
    ]);
    expect(JSON.parse(verdict.stdout)).toMatchObject({ ok: true });
  });

  test("its passwords, codes, links, keys and sealed mail still work", async () => {
    const owner = { email: "owner@north.test", password: secrets.password };
    const code = new TOTP({ secret: secrets.codeSecret }).generate({ timestamp: platform.now().getTime() });
    expect(await identity.signInWithPassword(platform, { ...owner, code })).toBeDefined();
    expect(await identity.signInWithPassword(platform, { ...owner, code: secrets.recoveryCode })).toBeDefined();
    expect(await identity.findSignedInPerson(platform, secrets.signInId)).toMatchObject({ email: owner.email });
    expect(await identity.findReset(platform, secrets.reset)).toMatchObject({ email: "viewer@north.test" });
    expect(await findInvitation(platform, { slug: "north", token: secrets.invitation })).toMatchObject({
      email: "new@north.test",
    });

    const { id } = actor.healthSystem;
    const provider = await platform.db.inHealthSystem(id, (tx) => tx.provider.findFirstOrThrow());
    expect(platform.keyring.open(`client secret of ${id}`, provider.clientSecret)).toBe(secrets.clientSecret);
    const request = new Request("http://localhost/api/v1/patient-groups", {
      headers: { authorization: `Bearer ${secrets.apiKey}` },
    });
    expect(await (await handleRestRequest(request, platform)).text()).toContain(groupId);
    const sent = [];
    while (await sendNextMail(platform, async ({ to }) => sent.push(to)));
    expect(sent).toHaveLength(stored.rows.outgoing_mail);
  });

  test("work that was under way can be finished", async () => {
    await using _worker = { [Symbol.asyncDispose]: (await startWorker(platform)).stop };
    expect(await waitForJob(actor, stored.unfinishedRunId)).toMatchObject({ status: "done" });

    const deputy = await platform.db.shared((tx) =>
      tx.person.findUniqueOrThrow({ where: { email: "deputy@north.test" } }),
    );
    const { proposals } = apiAs(
      identity.actorFor(platform, deputy, { healthSystem: actor.healthSystem, roles: ["administrator"] }),
    );
    await proposals.decide({ runId: runIds.halfSigned, decision: "approved", password: secrets.password });
    expect(await proposals.get({ runId: runIds.halfSigned })).toMatchObject({ status: "approved" });

    const { draftId } = stored;
    const saving = await api.data.confirmDraft({ draftId, jobId: (await api.data.draft({ draftId })).job.id });
    expect(await waitForJob(actor, saving.jobId)).toMatchObject({ status: "done" });
  });

  test("its problem solves, its plan scores the same, and its bundle verifies", async () => {
    const json = async (...args) => JSON.parse((await surgeplan([...args, "--json"])).stdout);
    const { cost } = JSON.parse(readFileSync(file("plan.json"), "utf8"));
    expect(await json("score", file("problem.json"), file("plan.json"))).toMatchObject({
      faults: [],
      cost: expect.closeTo(cost, 6),
    });
    expect((await json("plan", file("problem.json"), "--seconds", "1")).cost).toBeGreaterThan(0);
    const verdict = await json(
      "audit",
      "verify",
      file("audit.jsonl"),
      "--key",
      stored.firstKey,
      "--since",
      file("checkpoint.txt"),
    );
    expect(verdict).toMatchObject({ ok: true, reliedOn: stored.firstKey });
  });
});
