import { addDays, dateIn, formatDates } from "@surgeplan/domain";
import { approveAndAdopt, submitPlan } from "./approval-steps.ts";
import { expectSoundPage, onAPhone, openTab, tabTo } from "./checks.ts";
import { steadyFiles } from "./files.ts";
import { card, expect, goTo, test } from "./people.ts";
import { createGroup, download, importFiles, makePlan } from "./steps.ts";

const SOLVING = { timeout: 120_000 };
const ADOPTED = "Up to 30 transfers";

async function openPlan(page, name) {
  await page.goto("/s/demo/plans");
  await page.getByRole("link", { name, exact: true }).click();
  await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
}

test("the planning pages are sound on a desk, and on a phone in the dark", async ({ signIn }) => {
  test.slow();
  const page = await signIn("planner");
  for (const path of [
    "",
    "/brief",
    "/forecast",
    "/forecast/stay",
    "/forecast/inputs",
    "/plans",
    "/plans/new",
    "/replay",
  ]) {
    await page.goto(`/s/demo${path}`);
    await page.locator("details").evaluateAll((sections) => {
      for (const section of sections) section.open = true;
    });
    await expectSoundPage(page);
    await onAPhone(page, expectSoundPage);
  }
  await openPlan(page, ADOPTED);
  for (const tab of ["Overview", "Units", "Transfers", "Risk", "Edit", "What happened", "Details"]) {
    await openTab(page, tab);
    await expectSoundPage(page);
    await onAPhone(page, expectSoundPage);
  }
});

test("a planner tries a scenario, stops it early, edits it, and compares", async ({ signIn }) => {
  const page = await signIn("planner");
  await openPlan(page, ADOPTED);
  await page.getByRole("link", { name: "Copy and change" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Worse");
  await page.getByText("Risk and what if").click();
  await page.getByLabel("Admissions worse by").fill("30");
  await page.getByText("Advanced", { exact: true }).click();
  await page.getByLabel("Work limit").fill("");
  await page.getByLabel("Seconds to search").fill("600");

  await page.getByLabel("Look back, with hindsight").check();
  await page.getByLabel("Days", { exact: true }).fill("170");
  await page.getByRole("button", { name: "Make the plan" }).click();
  await expect(page.getByText(/The plan would cover .* but the history covers/)).toBeVisible();
  await goTo(page, "Approvals");
  await expect(page.getByRole("heading", { name: "Approvals" })).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("Worse");
  await page.getByText("Risk and what if").click();

  await page.getByLabel("Plan ahead, from a forecast").check();
  await page.getByLabel("Days", { exact: true }).fill("56");
  await page.getByLabel("Admissions worse by").fill("30");
  await page.getByRole("button", { name: "Make the plan" }).click();
  await expect(page.getByText("Best cost so far")).toBeVisible(SOLVING);
  await page.getByRole("button", { name: "Stop and keep the best so far" }).click();
  await expect(page.getByText(/^Use \d+ surge units/)).toBeVisible(SOLVING);

  await goTo(page, "Scenarios");
  await page.getByLabel("Compare Worse").check();
  await page.getByLabel(`Compare ${ADOPTED}`, { exact: true }).check();
  await page.getByRole("link", { name: "Compare 2" }).click();
  await expect(card(page, "Settings that differ")).toContainText("Admissions 30% worse");
  await expect(card(page, "Settings that differ")).not.toContainText("baseline units");
  await expectSoundPage(page);

  await openPlan(page, ADOPTED);
  await openTab(page, "Edit");
  await page
    .getByRole("button", { name: /^Remove opening/ })
    .last()
    .click();
  await expect(card(page, "Re-check")).toContainText("baseline units must stay open");
  await expect(card(page, "Re-check")).toContainText("would be short of");
  await page.getByRole("button", { name: "Keep these and plan the rest again" }).click();
  await expect(page.getByRole("heading", { name: `${ADOPTED}, pinned` })).toBeVisible();
  await expect(page.getByRole("link", { name: "Details" })).toBeVisible(SOLVING);
  await openTab(page, "Details");
  await expect(card(page, "Settings")).toContainText(/ICU 1 at .* is shut/);
});

test("a planner opens a point of the trade-off, tests the forecast, and replays a surge", async ({ signIn }) => {
  const page = await signIn("planner");
  await openPlan(page, "Up to 10 transfers");
  await openTab(page, "Trade-off");
  await page.getByRole("button", { name: "Work out the trade-off" }).click();
  await card(page, "Transfers against surge beds").locator("circle[cursor]").last().click(SOLVING);
  await expect(page).toHaveURL(/transfers=10/);
  await expect(card(page, "Census against open beds")).toBeVisible();
  await expectSoundPage(page);
  const chart = await download(
    page,
    page.getByRole("button", { name: "Download the chart: Transfers against surge beds" }),
  );
  expect(chart.suggestedFilename()).toBe("Transfers against surge beds.svg");

  await goTo(page, "Forecast");
  await openTab(page, "Past accuracy");
  await page.getByRole("button", { name: "Test past forecasts" }).click();
  await page.getByRole("button", { name: "Start" }).click();
  await expect(card(page, "Error in patients in beds")).toContainText("for assuming no change", SOLVING);
  await expectSoundPage(page);

  await goTo(page, "Replay");
  await page.getByLabel("Days", { exact: true }).fill("14");
  const first = await page.getByLabel("First day").inputValue();
  await page.getByRole("button", { name: "Replay it" }).click();
  // The demo's own replay is shown until this one ends.
  await expect(page.getByText(/The usual rule would have used/)).toContainText(
    formatDates(first, addDays(first, 13)),
    SOLVING,
  );
  await expectSoundPage(page);
});

test("a viewer, by keyboard alone, records what was done and prints the brief", async ({ signIn }) => {
  const planner = await signIn("planner");
  await createGroup(planner, "Over baseline");
  await importFiles(planner, steadyFiles(["H1", "B"], addDays(dateIn("UTC", new Date()), -21)));
  await goTo(planner, "Today");
  await planner.getByRole("link", { name: "Make the first plan" }).click();
  await planner.getByLabel("Days", { exact: true }).fill("4");
  await makePlan(planner);
  await expect(planner.getByText(/^Use \d+ surge unit/)).toBeVisible(SOLVING);
  await submitPlan(planner);
  const administrator = await signIn("administrator");
  await administrator.goto(planner.url());
  await approveAndAdopt(administrator);

  const page = await signIn("viewer");
  await page.getByLabel("Patient group", { exact: true }).selectOption({ label: "Over baseline" });
  await expect(card(page, "To do today")).toContainText("Open <u>spare</u>");
  await goTo(page, "Today");
  await expect(page.getByText(/^16 patients in/)).toBeVisible();
  await expect(page.getByRole("link", { name: "Audit" })).toHaveCount(0);
  await tabTo(page, page.getByRole("button", { name: /^Record:/ }).first());
  await page.keyboard.press("Enter");
  await tabTo(page, page.getByLabel("Note"));
  await page.keyboard.type("Staffed from the float pool");
  await tabTo(page, page.getByRole("button", { name: "Done", exact: true }));
  await page.keyboard.press("Enter");
  await expect(card(page, "What the plan asks for today")).toContainText("Demo viewer: Staffed from the float pool");

  await tabTo(page, page.getByRole("link", { name: "Each hospital's daily brief" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: /^Brief for/ })).toBeVisible();
  await tabTo(page, page.getByRole("link", { name: "PDF" }));
  const brief = page.waitForEvent("download");
  await page.keyboard.press("Enter");
  expect((await brief).suggestedFilename()).toMatch(/^Brief for .*\.pdf$/);
  expect((await page.goto("/s/demo/plans/new")).status()).toBe(403);
});

test("dates are the same in Los Angeles and in Auckland", async ({ signIn }) => {
  const seen = [];
  for (const timezoneId of ["America/Los_Angeles", "Pacific/Auckland"]) {
    const page = await signIn("viewer", { timezoneId });
    await openPlan(page, ADOPTED);
    const beds = card(page, "Census against open beds");
    await expect(beds.locator("[data-chart] svg").first()).toBeVisible();
    const axis = await beds.locator("[data-chart]").first().textContent();
    await beds.getByRole("button", { name: "Table" }).click();
    seen.push({
      axis,
      table: await beds.getByRole("table").textContent(),
      heading: await page
        .getByText(/Demo planner, /)
        .first()
        .textContent(),
    });
  }
  expect(seen[0]).toEqual(seen[1]);
});
