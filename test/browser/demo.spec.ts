// What the demo opens on. These tests change nothing that the others rely on.
import { expectSoundPage, onAPhone, openTab, PHONE_IN_THE_DARK } from "./checks.ts";
import { card, expect, goTo, test } from "./people.ts";
import { lookAgain } from "./steps.ts";

const SLOW = { timeout: 120_000 };

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("the demo's headlines are what to expect, and none of its pages is empty", async ({ signIn }) => {
  const page = await signIn("planner");
  const headline = page.getByText(/staffed beds\. .*If the advice is followed/);
  await expect(headline).toContainText("to confirm");
  await expect(headline).not.toContainText(/worst|bad/);
  await expect(card(page, "Scorecard").getByRole("table")).toContainText("The margin rule");
  await page.getByRole("link", { name: "Daily brief" }).click();
  await expect(card(page, "Alder University Hospital")).toContainText("Open Surge unit");

  await goTo(page, "Scenarios");
  await page.getByRole("link", { name: "Up to 30 transfers", exact: true }).click();
  const chanceIn = async (text) => (await text.first().textContent()).match(/some hospital runs out.*?(\d+%)/)[1];
  const chance = await chanceIn(page.getByText(/^Use \d+ surge units.* Expect about/));
  await openTab(page, "Risk");
  await expect(page.getByRole("main").getByText(chance).first()).toBeVisible();
  await openTab(page, "Trade-off");
  await expect(card(page, "Transfers against surge beds").locator("circle[cursor]")).not.toHaveCount(0, SLOW);

  for (const [path, shown] of Object.entries({
    advice: "The surge under way",
    approvals: "Authorities decided lately",
    data: "Admissions and census",
    forecast: "Alder University Hospital",
    "forecast/accuracy": "for assuming no change",
    replay: "The usual rule would have used",
  })) {
    await page.goto(`/s/demo/${path}`);
    await expect(page.getByRole("main"), path).toContainText(shown, SLOW);
  }
  await goTo(page, "Approvals");
  await page.getByRole("link", { name: "If admissions are 15% higher" }).click();
  await expect(card(page, "What would change")).toContainText("would end the morning advice under The surge under way");
});

test("on a slow phone no control is live before its script has come, so no tap is lost", async ({ signIn }) => {
  const lead = await signIn("viewer", PHONE_IN_THE_DARK);
  const scripts = Promise.withResolvers();
  await lead.route("**/_next/static/**/*.js", (route) => scripts.promise.then(() => route.continue()));
  await lead.reload({ waitUntil: "domcontentloaded" });
  const cannotDo = lead.getByRole("button", { name: /^Cannot do/ }).first();
  await expect(cannotDo).toBeVisible();
  expect(await lead.locator(":is(button, input, select, textarea):enabled").count()).toBe(0);
  await expect(cannotDo).toHaveCSS("opacity", "0.6");

  await lead.getByRole("link", { name: "Daily brief" }).click();
  await expect(lead.getByRole("heading", { name: /^Brief for/ })).toBeVisible();
  await lead.goBack({ waitUntil: "domcontentloaded" });
  scripts.resolve();
  await cannotDo.click();
  await expect(lead.getByLabel("Why can it not be done?")).toBeVisible();
});

test("the demo's lead lands on a morning with something to do, and a wall screen only reads", async ({
  signIn,
  openBrowser,
}) => {
  const lead = await signIn("viewer");
  await expect(
    card(lead, "To do today")
      .getByRole("button", { name: /^Done: Open/ })
      .first(),
  ).toBeVisible();
  await expectSoundPage(lead);
  await lead.goto("/s/demo/morning?hospital=H2");
  await expect(card(lead, "Transfers")).toContainText("Accepted");
  await expect(lead.getByRole("heading", { level: 1 })).toContainText("Birch");
  await expect(lead.getByRole("button", { name: /^(Save|Ask)/ })).toHaveCount(0);

  const owner = await signIn("owner");
  for (const path of ["advice", "advice/alerts", "advice/nursing", "settings/webhooks", "settings/screens"]) {
    await owner.goto(`/s/demo/${path}`);
    await onAPhone(owner, expectSoundPage);
  }
  await owner.getByLabel("Name").fill("Bed office");
  await press(owner, "Add screen");
  const wall = await openBrowser();
  await wall.goto(await owner.getByLabel("Screen's link").inputValue());
  await expect(wall).toHaveURL(/\/wall\/demo$/);
  await expect(wall.getByRole("list", { name: "Hospitals" })).toContainText("Alder University Hospital");
  await expectSoundPage(wall);
  await expect(card(wall, "Transfers under way")).toContainText("Accepted");
  await expect(card(wall, "Transfers under way")).toBeInViewport({ ratio: 1 });
  const cutOff = wall.getByText("Surgeplan cannot be reached");
  await wall.context().setOffline(true);
  await lookAgain(wall, (soon) => expect(cutOff).toBeVisible(soon));
  await expect(wall.getByRole("list", { name: "Hospitals" })).toBeVisible();
  await wall.context().setOffline(false);
  await lookAgain(wall, (soon) => expect(cutOff).toHaveCount(0, soon));
  expect((await wall.request.get("/api/trpc/demo/data.groups")).status()).toBe(401);

  await owner.getByRole("button", { name: /^Revoke the screen/ }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
  await expect(owner.getByText("Bed office")).toHaveCount(0);
  await wall.reload();
  await expect(wall.getByRole("heading", { name: "This screen is not signed in" })).toBeVisible();
});
