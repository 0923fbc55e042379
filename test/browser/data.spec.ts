import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expectUsable, openTab } from "./checks.ts";
import { csvFile, syntheticFiles } from "./files.ts";
import { card, expect, test } from "./people.ts";
import { chooseFile, confirmImport, createGroup, download, dropFile, importFiles } from "./steps.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;

async function downloaded(page, name) {
  return readFile(await (await download(page, page.getByRole("link", { name }))).path(), "utf8");
}

test("a planner types units in, settles an awkward export once, corrects a day and undoes it", async ({ signIn }) => {
  const page = await signIn("planner@second.test");
  const name = `<b>x</b> Łódź ${Date.now()}`;
  const code = `=1+${Date.now()}`;
  await createGroup(page, `Awkward ${Date.now()}`);
  await expectUsable(page);

  await openTab(page, "Hospitals");
  await page.getByRole("button", { name: "Add a hospital" }).click();
  await page
    .getByLabel(/New hospital.*code/)
    .last()
    .fill(code);
  await page
    .getByLabel(/New hospital.*name/)
    .last()
    .fill(name);
  await page.getByRole("button", { name: "Save hospitals" }).click();
  await expect(page.getByText("The hospitals are saved.")).toBeVisible();
  await expectUsable(page);

  await openTab(page, "Units");
  await page.getByLabel("Hospital", { exact: true }).selectOption(code);
  await page.getByRole("button", { name: "Add a unit" }).click();
  await page.getByLabel("Unit 1: name").fill("ICU");
  await page.getByLabel("Unit 1: beds").fill("20");
  await openTab(page, "Versions");
  await openTab(page, "Units");
  await expect(page.getByText("Not saved yet")).toBeVisible();
  await page.getByLabel("Unit 1: beds").press("Enter");
  await expect(page.getByText("Saved as version 1. A list of 1 unit.")).toBeVisible();
  await expectUsable(page);

  await openTab(page, "Counts");
  const header = ["Day", "Site", "Admissions", "Census", "Ventilated"];
  await dropFile(
    page,
    csvFile("sitrep.csv", [header, ["03/04/2026", "North", 1, 90, 14], ["03/04/2026", "Other", 2, 80, 5]]),
  );
  await expect(page.getByRole("button", { name: "Confirm import" })).toBeDisabled();
  await expectUsable(page);
  await page.getByRole("button", { name: "3 April 2026" }).click();
  await page.getByRole("checkbox", { name: "Other" }).uncheck();
  await page.getByLabel("North is stored as").selectOption(code);
  await page.getByLabel("Census", { exact: true }).selectOption("Ventilated");
  await page.getByRole("button", { name: "Read again" }).click();
  await expect(card(page, "What will change").getByRole("row").last()).toHaveText(`${name}3 Apr 20261`);
  await expectUsable(page);
  await confirmImport(page);
  await expect(page.getByRole("link", { name: "Make the first plan" })).toBeVisible();

  await dropFile(
    page,
    csvFile("sitrep.csv", [header, ["04/04/2026", "North", 2, 91, 150], ["04/04/2026", "Other", 2, 80, 5]]),
  );
  await expect(page.getByText("Read as last time")).toBeVisible();
  await expect(card(page, "Worth a look")).toContainText("Above the beds");
  await confirmImport(page);

  await openTab(page, "Type in a day");
  await expect(page.getByRole("button", { name: "Save these figures" })).toBeEnabled();
  await page.getByLabel("Day", { exact: true }).fill("2026-04-04");
  await expect(page.getByLabel(`${name}: census`)).toHaveValue("150");
  await page.getByLabel(`${name}: census`).fill("15");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved as version 4. 1 hospital-day corrected.")).toBeVisible();
  await expectUsable(page);

  await openTab(page, "Versions");
  await expectUsable(page);
  await page.getByRole("link", { name: "Version 4" }).click();
  await expect(card(page, "What changed").getByRole("row").last()).toHaveText(`${name}4 Apr 2026Census15015`);
  expect(await downloaded(page, "All counts at this version")).toContain(
    `2026-04-03,'${code},1,14\n2026-04-04,'${code},2,15\n`,
  );
  await expectUsable(page);
  await page.getByRole("button", { name: "Undo version 4" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("row", { name: /Version 5/ })).toContainText("Back to version 3");
});

test("a list of stays dropped in the ordinary box is counted in the browser, and no row of it is sent", async ({
  signIn,
}) => {
  const page = await signIn("planner@second.test");
  await createGroup(page, `Stays ${Date.now()}`);
  // The browser does not show an upload's bytes to the test, so they are noted on their way to fetch.
  await page.evaluate(() => {
    const send = window.fetch;
    window.sent = [];
    window.fetch = async (url, options) => {
      window.sent.push(`${url} ${await new Response(options?.body).text()}`);
      return send(url, options);
    };
  });
  const stays = csvFile("Zelda's ward.csv", [
    ["Patient ID", "Hospital", "Admitted", "Discharged"],
    ["Zelda77", "A", "2026-01-01 09:41", "2026-01-04 10:00"],
    ["Zelda78", "A", "2026-01-02 11:00", ""],
  ]);
  await chooseFile(page, stays);
  await expect(page.getByRole("dialog")).toContainText("2 stays in 1 hospital became daily counts");
  await expectUsable(page);
  await page.getByRole("button", { name: "Send the counts" }).click();
  await confirmImport(page);
  const sent = (await page.evaluate(() => window.sent)).join("\n");
  expect(sent).toContain("2026-01-02,A,1,2");
  expect(sent).not.toMatch(/Zelda|09:41/);

  await openTab(page, "Forecast inputs");
  await expect(card(page, "Length of stay")).toContainText("The lengths of 2 stays");
  await expectUsable(page);
  await page.getByRole("button", { name: "Remove the length of stay" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(card(page, "Length of stay")).toContainText("None loaded");

  await openTab(page, "Counts");
  await chooseFile(page, { name: "report.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7 Zelda") });
  await expect(page.getByText("report.pdf: this is a PDF")).toBeVisible();
  expect((await page.evaluate(() => window.sent)).join()).not.toContain("Zelda");
});

test("an owner's key pushes counts that a viewer then sees, until it is revoked", async ({ signIn, request }) => {
  const planner = await signIn("planner");
  const name = `Fed ${Date.now()}`;
  await createGroup(planner, name);
  await importFiles(planner, syntheticFiles("2021-01-15"));
  const groupId = new URL(planner.url()).searchParams.get("group");

  const owner = await signIn("owner");
  await owner.goto("/s/demo/settings/keys");
  await owner.getByLabel("Name", { exact: true }).fill(name);
  await owner.getByRole("radio", { name: "Planner" }).check();
  await owner.getByRole("button", { name: "Create key" }).click();
  const key = await owner.getByLabel("Key", { exact: true }).inputValue();
  await expectUsable(owner);
  const headers = { authorization: `Bearer ${key}` };
  const push = () =>
    request.post(`/api/v1/patient-groups/${groupId}/imports?name=night.csv&wait=0`, {
      headers,
      data: syntheticFiles("2021-01-16").history.buffer,
    });
  const { location } = (await push()).headers();
  await expect
    .poll(async () => (await request.get(location, { headers })).json())
    .toMatchObject({ status: "done", result: { dataVersion: 3 } });

  const viewer = await signIn("viewer");
  await viewer.goto(planner.url());
  await expect(card(viewer, "Admissions and census")).toContainText("15 Jan 2021");
  await expect(viewer.locator("input[type=file]")).toHaveCount(0);
  await expectUsable(viewer);
  await openTab(viewer, "Versions");
  await expect(viewer.getByRole("row", { name: /Version 3/ })).toContainText(`${name} (API key)`);

  await owner.getByRole("button", { name: `Revoke the key “${name}”` }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
  await expect(owner.getByRole("row", { name }).first()).toContainText("Revoked");
  expect((await push()).status()).toBe(401);
});

test("Parquet and an NHSN return load with no mapping, and HL7 never leaves the browser", async ({ signIn }) => {
  const page = await signIn("planner@second.test");
  await createGroup(page, `Returns ${Date.now()}`);
  const sent = [];
  page.on("request", (request) => sent.push(request.postData() ?? ""));
  const message = "MSH|^~\\&|ADT|North|||202601100900||ADT^A01|1|P|2.5\rPID|1||SECRET\r";
  await chooseFile(page, { name: "feed.hl7", mimeType: "text/plain", buffer: Buffer.from(message) });
  await expect(page.getByText(/this holds patients' records.*surgeplan push/)).toBeVisible();
  expect(sent.join()).not.toContain("SECRET");

  await dropFile(page, "packages/formats/test/exports/history-zstd.parquet");
  await confirmImport(page);

  const header = ["orgID", "date", "numConfC19HospPatsAdult", "numConfFluHospPatsAdult", "numConfFluHospPatsPed"];
  await dropFile(page, csvFile("hrd.csv", [header, ["North", "2026-01-19", 4, 50, 8]]));
  await page.getByRole("button", { name: "Influenza" }).click();
  await page.getByRole("button", { name: "All inpatients" }).click();
  await expect(page.getByText(/A CDC NHSN file.*Influenza\. All inpatients/)).toBeVisible();
  await page.getByText("More ways to read it").click();
  await expect(page.getByLabel("Disease")).toHaveValue("influenza");
  await expectUsable(page);
  await confirmImport(page);
});

test("the NHS England workbook and a unit list become North London's data", async ({ signIn }) => {
  test.skip(!reference, "SURGEPLAN_REFERENCE_DIR is not set");
  const page = await signIn("planner@second.test");
  await createGroup(page, `North London ${Date.now()}`);
  await dropFile(page, join(reference, "data/north-london-units.csv"));
  await confirmImport(page);
  await dropFile(page, join(reference, "data/as-published/Weekly-covid-admissions-and-beds-publication-210325-1.xlsx"));
  await expect(card(page, "How it was understood")).toContainText("The NHS England workbook");
  await expect(card(page, "Hospitals")).toContainText(/7 of the file's \d+ hospitals chosen/);
  await confirmImport(page);
  await expect(page.getByRole("link", { name: "Make the first plan" })).toBeVisible();

  const clean = await readFile(join(reference, "data/north-london.csv"), "utf8");
  const figures = (csv) =>
    csv
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .flatMap((line) => {
        const [date, hospital, ...both] = line.split(",");
        return both.flatMap((figure, column) => (figure ? `${date} ${hospital} ${column} ${figure}` : []));
      });
  const stored = new Set(figures(await downloaded(page, "Download the counts")));
  expect(stored.difference(new Set(figures(clean)))).toEqual(new Set());
  expect(stored.size).toBeGreaterThan(3200);

  await page.getByRole("link", { name: "Shorten them" }).click();
  await page.getByRole("button", { name: "Suggest short names" }).click();
  await expect(page.getByLabel("RF4: name")).toHaveValue("Barking, Havering and Redbridge University Hospitals");
});
