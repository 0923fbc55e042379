import { join } from "node:path";
import { approveAndAdopt, submitPlan } from "./approval-steps.ts";
import { syntheticFiles } from "./files.ts";
import { card, expect, goTo, test } from "./people.ts";
import { createGroup, importFiles, makePlan } from "./steps.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;

const JOURNEYS = {
  "synthetic files": { files: syntheticFiles("2021-01-15", { futureDays: 40 }), transfers: 30 },
  "North London's files": reference && {
    files: { history: join(reference, "data/north-london.csv"), units: join(reference, "data/north-london-units.csv") },
    transfers: 300,
  },
};

for (const [source, journey] of Object.entries(JOURNEYS)) {
  test(`from ${source} to an adopted plan that no other health system can see`, async ({ signIn }) => {
    test.skip(!journey, "SURGEPLAN_REFERENCE_DIR is not set");
    const name = `Winter plan from ${source}`;

    const planner = await signIn("planner");
    await createGroup(planner, `Patients in ${source}`);
    await importFiles(planner, journey.files);
    await goTo(planner, "Scenarios");
    await planner.getByRole("link", { name: "New scenario" }).first().click();
    await planner.getByLabel("Name", { exact: true }).fill(name);
    await planner.getByLabel("Look back, with hindsight").check();
    await planner.getByLabel("First day").fill("2020-12-15");
    await planner.getByLabel("Days", { exact: true }).fill("63");
    await planner.getByLabel("Most transfers in all").fill(String(journey.transfers));
    await expect(planner.getByText("can never be in force")).toBeVisible();
    await makePlan(planner);

    await expect(planner.getByText(/Against no transfers, this saves/)).toBeVisible({ timeout: 90_000 });
    await expect(planner.getByText("15 Dec 2020 to 15 Feb 2021").first()).toBeVisible();
    for (const chart of ["Census against open beds", "Which units open when", "Who sends how many to whom"]) {
      await expect(card(planner, chart).getByRole("img").first().locator("svg")).toBeVisible();
    }
    const routes = await card(planner, "Who sends how many to whom").locator("tbody td:last-child").allTextContents();
    const sent = routes.reduce((total, patients) => total + Number(patients), 0);
    expect(sent).toBeGreaterThan(0);
    expect(sent).toBeLessThanOrEqual(journey.transfers);
    await expect(card(planner, "Approval")).toContainText("it will never be in force");
    await submitPlan(planner);
    await expect(planner.getByRole("button", { name: "Approve" })).toHaveCount(0);

    const administrator = await signIn("administrator");
    await administrator.goto(planner.url());
    await approveAndAdopt(administrator);

    const auditor = await signIn("auditor");
    await goTo(auditor, "Audit");
    await expect(auditor.getByRole("row").filter({ hasText: name })).toContainText([
      /Demo administrator\s*adopted/,
      /Demo administrator\s*approved/,
      /Demo planner\s*submitted/,
      /Demo planner\s*got the solved plan/,
      /Demo planner\s*asked for the plan/,
    ]);

    const outsider = await signIn("planner@second.test");
    for (const address of [planner.url(), planner.url().replace("/s/demo/", "/s/second/")]) {
      expect((await outsider.goto(address)).status()).toBe(404);
      await expect(outsider.getByText(name)).toHaveCount(0);
    }
  });
}
