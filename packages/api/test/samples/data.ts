import { confirmDraft, getGroupData, uploadFile } from "@surgeplan/services/data";
import { createKey } from "@surgeplan/services/feeds";
import { waitForJob } from "@surgeplan/services/jobs";
import { newGroupWithData, saveData, unit } from "../../../services/test/installation.ts";

const COUNTS = "date,hospital,admissions,census\n2020-01-01,A,1,1";

function upload(groupId) {
  const form = new FormData();
  form.set("groupId", groupId);
  form.set("file", new File([COUNTS], "counts.csv"));
  return form;
}

async function reviewedDraft(planner, groupId) {
  const draft = await uploadFile(planner, { groupId, name: "counts.csv", bytes: Buffer.from(COUNTS) });
  await waitForJob(planner, draft.jobId);
  return draft;
}

// A group of their own, so that these changes do not put the other samples' plan out of date.
export default async ({ planner, owner }) => {
  const groupId = await newGroupWithData(planner);
  const { jobId } = await confirmDraft(planner, await reviewedDraft(planner, groupId));
  await waitForJob(planner, jobId);
  const imported = { groupId, version: (await getGroupData(planner, { groupId })).version };
  const stay = { kind: "stay", name: "", content: { from: "table", tables: [{ hospital: null, stay: [1, 0.5] }] } };
  await saveData(planner, groupId, { supplements: [stay] });
  const [revised, confirmed, discarded] = await Promise.all([1, 2, 3].map(() => reviewedDraft(planner, groupId)));
  const key = await createKey(owner, { name: "Old", role: "viewer" });
  const planners = (input) => ({ roles: ["planner"], input });
  const everyone = (input) => ({ roles: "all", input });
  const hospitals = [{ code: "C", name: "Central", latitude: null, longitude: null }];
  return {
    "data.groups": { ...everyone(undefined), namesNothing: true },
    "data.createGroup": { ...planners({ name: "New" }), namesNothing: true },
    "data.get": everyone({ groupId }),
    "data.recentCounts": everyone({ groupId, days: 30 }),
    "data.dayCounts": everyone({ groupId, date: "2020-01-01" }),
    "data.typeCounts": planners({ groupId, counts: [{ date: "2020-01-02", hospital: "A", census: 2 }] }),
    "data.saveUnits": planners({ groupId, basedOn: 1, units: [unit("A", "ICU", 11, 0)] }),
    "data.saveHospitals": { ...planners({ hospitals }), namesNothing: true },
    "data.supplements": everyone({ groupId }),
    "data.removeSupplement": planners({ groupId, kind: "stay", name: "" }),
    "data.versions": everyone({ groupId }),
    "data.version": everyone(imported),
    "data.restoreVersion": planners(imported),
    "data.upload": planners(upload(groupId)),
    "data.drafts": planners({ groupId }),
    "data.draft": planners(revised),
    "data.reviseDraft": planners({ ...revised, settings: {} }),
    "data.confirmDraft": planners(confirmed),
    "data.discardDraft": planners(discarded),
    "data.importOutcome": everyone({ jobId }),
    counts: everyone(imported),
    units: everyone(imported),
    "source-file": everyone(imported),
    template: { ...everyone({ kind: "units" }), namesNothing: true },
    "keys.list": { roles: ["owner"], input: undefined, namesNothing: true },
    "keys.create": { roles: ["owner"], input: { name: "Nightly", role: "planner" }, namesNothing: true },
    "keys.revoke": { roles: ["owner"], input: { keyId: key.id } },
  };
};
