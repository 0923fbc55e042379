// Data, forecasts and plans of every kind, made through the use cases from synthetic counts.
import { addDays, dateIn } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecast";
import { uploadFile } from "@surgeplan/services/data";
import { waitForJob } from "@surgeplan/services/jobs";
import { inChange } from "../../packages/services/src/access/transaction.ts";
import { saveDataVersion } from "../../packages/services/src/data/save-data-version.ts";
import { apiAs } from "./calls.ts";

export const SCENARIO = {
  demand: { from: "forecast", whatIf: { scale: 1.5 } },
  days: 7,
  rules: { maxOccupancy: 0.95, keepBaselineOpen: true, transfers: { cost: 1, maxTotal: 6 } },
  work: 0.05,
};

async function finished(actor, asked) {
  const reply = await asked;
  const { failure } = await waitForJob(actor, reply.jobId ?? reply.runId);
  if (failure) throw new Error(failure);
  return reply;
}

export async function storeData(planner) {
  const api = apiAs(planner);
  const today = dateIn(planner.healthSystem.timeZone, new Date());
  const { hospitals, units, counts } = syntheticRegion({ seed: 1, size: "two", today, historyDays: 70 });
  const { id: groupId } = await api.data.createGroup({ name: "Łódź: St. Mary's ICU" });
  const upload = (name, lines) =>
    finished(planner, uploadFile(planner, { groupId, name, bytes: Buffer.from(lines.join("\n")) }));
  const confirm = async (draft) => finished(planner, api.data.confirmDraft(await draft));
  const header = "date,hospital,admissions,census";

  await api.data.saveHospitals({ hospitals: hospitals.map(({ id: code, ...rest }) => ({ code, ...rest })) });
  await api.data.saveUnits({ groupId, basedOn: 0, units });
  const rows = counts.map(({ date, hospital, admissions, census }) => [date, hospital, admissions, census].join());
  const { jobId: importJobId } = await confirm(upload("synthetic-counts.csv", [header, ...rows]));
  const { version: importedVersion } = await api.data.get({ groupId });
  await api.data.typeCounts({ groupId, counts: [{ date: addDays(today, -1), hospital: "H1", census: 30 }] });
  const levels = [0.025, 0.25, 0.5, 0.75, 0.975];
  const days = [0, 1, 2, 3, 4, 5, 6].map((day) => addDays(today, day));
  await confirm(
    upload("synthetic-forecast.csv", [
      "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value",
      ...hospitals.flatMap(({ id }) =>
        days.flatMap((date, day) =>
          levels.map((level) =>
            [addDays(today, -1), "admissions", day + 1, date, id, "quantile", level, 8 * level].join(),
          ),
        ),
      ),
    ]),
  );
  const supplements = [
    { kind: "stay", name: "", content: { from: "table", tables: [{ hospital: null, stay: [1, 0.8, 0.5, 0.2] }] } },
    {
      kind: "covariates",
      name: "",
      content: [
        { name: "wastewater", hospital: null, points: [{ date: addDays(today, -1), value: 1, published: today }] },
      ],
    },
  ];
  await inChange(planner.platform, planner.healthSystem.id, planner.agent, (change) =>
    saveDataVersion(change, groupId, { source: { name: "Synthetic data" }, supplements }),
  );
  const { draftId } = await upload("synthetic-unconfirmed.csv", [header, `${today},H1,3,31`]);
  return { today, groupId, importJobId, importedVersion, draftId };
}

export async function storeAnalyses(planner, { groupId, today }) {
  const { forecasts } = apiAs(planner);
  await finished(planner, forecasts.request({ groupId }));
  await finished(planner, forecasts.requestBacktest({ groupId, from: addDays(today, -15), to: addDays(today, -15) }));
  await finished(planner, forecasts.requestReplay({ groupId, start: addDays(today, -7), days: 7 }));
}

/** Returns a run in each state that a plan can be in, by the name of that state. */
export async function storePlans({ planner, administrators, viewer, password }, { groupId, today }) {
  const { plans, proposals } = apiAs(planner);
  const [first, second] = administrators.map((administrator) => apiAs(administrator).proposals);
  const solve = async (name, more = {}) =>
    (await finished(planner, plans.run({ groupId, name, settings: { ...SCENARIO, ...more } }))).runId;
  const submit = async (runId) => {
    await proposals.submit({ runId, reason: "For the week ahead." });
    return runId;
  };
  const adopt = async (runId) => {
    for (const signer of [first, second]) await signer.decide({ runId, decision: "approved", password });
    await first.adopt({ runId, reason: "Agreed at the morning meeting." });
    return runId;
  };

  const superseded = await adopt(await submit(await solve("The first plan")));
  const adopted = await adopt(await submit(await solve("=1+1", { seed: 2 })));
  await proposals.comment({ runId: adopted, text: "Staffing is confirmed." });
  await finished(planner, plans.requestFrontier({ runId: adopted, budgets: [0, 3], seconds: 1 }));
  await finished(planner, plans.requestStress({ runId: adopted, runs: 20 }));
  const due = (await apiAs(viewer).today.get({ groupId })).actions.filter(({ date }) => date <= today);
  for (const [index, action] of due.slice(0, 2).entries()) {
    await apiAs(viewer).today.recordAction({ ...action, runId: adopted, done: index === 0, note: "Synthetic" });
  }

  const rejected = await submit(
    (await finished(planner, plans.keepFrontierPoint({ runId: adopted, maxTransfers: 0 }))).runId,
  );
  await first.decide({ runId: rejected, decision: "rejected", reason: "Too many surge beds.", password });
  const { name: outside } = (await apiAs(planner).data.supplements({ groupId })).find(
    ({ kind }) => kind === "forecast",
  );
  const withdrawn = await submit(
    await solve("On an imported forecast", { demand: { from: "forecast", outside }, stay: { from: "imported" } }),
  );
  await proposals.withdraw({ runId: withdrawn });
  const halfSigned = await submit(await solve("A re-plan", { replan: { unitChangeCost: 5, transferChangeCost: 1 } }));
  await first.decide({ runId: halfSigned, decision: "approved", password });
  const { hospital, unit } = (await apiAs(planner).data.get({ groupId })).units.at(-1);
  const edits = [{ kind: "open", hospital, unit, first: addDays(today, 6), last: addDays(today, 6) }];
  const { runId: edited } = await finished(planner, plans.saveEdits({ runId: adopted, edits, name: "Edited" }));
  return { superseded, adopted, rejected, withdrawn, halfSigned, edited };
}
