// A real installation of its own, with no demo: a mail server and a sign-on provider run beside it on loopback.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "@surgeplan/db/free-port";
import { startMailServer } from "../../packages/services/test/mail-server.ts";
import { startProvider } from "../../packages/services/test/provider.ts";
import { submitPlan } from "./approval-steps.ts";
import { expectSoundDialog, expectSoundPage, onAPhone, openTab, PHONE_IN_THE_DARK } from "./checks.ts";
import { syntheticFiles } from "./files.ts";
import { launch } from "./launch.ts";
import { card, enterPassword, expect, goTo, test } from "./people.ts";
import { download, importFiles, makePlan } from "./steps.ts";

const { TOTP } = createRequire(new URL("../../packages/services/", import.meta.url))("otpauth");

const PASSWORD = "gravel teapot moonlit otter";
const CHIEF = "<b>x</b> of Łódź";
const COMMENT = "=1+1\nSt. Mary's: 3-East is <b>full</b>";

let folder: string;
let smtp: Awaited<ReturnType<typeof startMailServer>>;
let provider: Awaited<ReturnType<typeof startProvider>>;
let surgeplan: Awaited<ReturnType<typeof launch>>;

test.describe.configure({ mode: "serial", timeout: 480_000 });

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "surgeplan-trust-"));
  const port = await freePort();
  smtp = await startMailServer();
  provider = await startProvider([`http://localhost:${port}/api/auth/provider/north`]);
  const { issuer } = provider.settings;
  const env = { SMTP_URL: smtp.url, SURGEPLAN_TRUSTED_PROVIDERS: issuer, SURGEPLAN_WEBHOOK_HOSTS: issuer };
  surgeplan = await launch(folder, { args: [], env, port });
});

test.afterAll(async () => {
  await surgeplan?.stop();
  smtp.stop();
  provider.stop();
  rmSync(folder, { recursive: true });
});

async function command(...args) {
  const env = {
    ...process.env,
    DATABASE_URL: "",
    PORT: "",
    SURGEPLAN_URL: "",
    SMTP_URL: "",
    SURGEPLAN_DATA_DIR: folder,
  };
  return (await promisify(execFile)(process.execPath, ["bin/surgeplan.mjs", ...args], { env })).stdout;
}

async function mailedLink(to, subject) {
  await expect.poll(() => smtp.find(to, subject)).toBeDefined();
  return smtp.find(to, subject).text.match(/^http\S+$/m)[0];
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const own = (options = {}) => ({ baseURL: surgeplan.url, hosts: [provider.settings.issuer], ...options });

async function sendInvitation(owner, email, role) {
  await owner.goto("/s/north/settings");
  await press(owner, "Invite someone");
  await owner.getByLabel("Email").fill(email);
  await owner.getByLabel(role, { exact: true }).check();
  await press(owner, "Invite");
}

async function invite(owner, email, role) {
  await sendInvitation(owner, email, role);
  await expect(owner.getByText(`on its way to ${email}`)).toBeVisible();
  await press(owner, "Done");
  return mailedLink(email, /^Join/);
}

async function joinWithPassword(page, link, name) {
  await page.goto(link);
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("New password").fill("passwordpassword");
  await press(page, "Join");
  await expect(page.getByText("too common")).toBeVisible();
  await expectSoundPage(page);
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Join");
  await page.waitForURL(/\/s\/north|\/account/);
}

/** From the account page. */
async function addSecondFactor(page) {
  await card(page, "Second factor").getByLabel("Password").fill(PASSWORD);
  await press(page, "Set up a second factor");
  const app = new TOTP({
    secret: (await card(page, "Second factor").locator("code").textContent()).replaceAll(" ", ""),
  });
  await expectSoundPage(page);
  await page.getByLabel("Code", { exact: true }).fill(app.generate());
  await press(page, "Turn on");
  const codes = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
  await expect(codes).toHaveCount(10);
  const recoveryCodes = await codes.allTextContents();
  await press(page, "I have saved them");
  await page.getByRole("link", { name: "Open North" }).click();
  await page.waitForURL(/\/s\/north/);
  return { nextCode: () => app.generate({ timestamp: Date.now() + 30_000 }), recoveryCodes };
}

async function atProvider(page, login) {
  await page.getByLabel("Staff name").fill(login);
  await press(page, "Continue");
}

test("from invitations to a plan signed with a code and by single sign-on, and a bundle that verifies", async ({
  openBrowser,
}) => {
  const owner = await openBrowser(own());
  const chief = await openBrowser(own(PHONE_IN_THE_DARK));
  const deputy = await openBrowser(own());
  let factor: Awaited<ReturnType<typeof addSecondFactor>>;

  await test.step("the first owner joins and sets the rules", async () => {
    const link = (
      await command("admin", "create-system", "north", "--name", "North", "--owner", "owner@north.test")
    ).trim();
    await joinWithPassword(owner, link, "First owner");
    await expect(card(owner, "On the way to the first plan").getByRole("button")).toHaveText("Invite an administrator");
    await goTo(owner, "Settings");
    await press(owner, "Change First owner");
    for (const role of ["Planner", "Auditor"]) await owner.getByLabel(role, { exact: true }).check();
    await press(owner, "Save");
    await openTab(owner, "Approval rule");
    await owner.getByLabel("Administrators who must sign").fill("2");
    await press(owner, "Save the rule");
    await expect(owner.getByText("no plan can be approved").first()).toBeVisible();
    await expect(owner.getByText("Saved")).toBeVisible();
    await expectSoundPage(owner);
    await openTab(owner, "Signing in");
    await owner.getByLabel("Issuer").fill(provider.settings.issuer);
    await owner.getByLabel("Client ID").fill(provider.settings.clientId);
    await owner.getByLabel("Client secret").fill(provider.settings.clientSecret);
    await press(owner, "Check and save");
    await expect(owner.getByText("Saved")).toBeVisible();
    await expectSoundPage(owner);
    await owner.getByLabel("Require a second factor").check();
    await press(owner, "Save the rules");
    await expect(owner.getByText("North requires a second factor")).toBeVisible();
    await addSecondFactor(owner);
    await owner.goto(link);
    await expect(owner.getByText("This invitation no longer works").first()).toBeVisible();
  });

  await test.step("one administrator joins with a password and a code, and one through the provider", async () => {
    await joinWithPassword(chief, await invite(owner, "chief@north.test", "Administrator"), CHIEF);
    factor = await addSecondFactor(chief);
    await deputy.goto(await invite(owner, "deputy@north.test", "Administrator"));
    await expectSoundPage(owner);
    await press(deputy, "Join with single sign-on");
    await atProvider(deputy, "Deputy");
    await deputy.waitForURL(/\/s\/north/);
  });

  await test.step("a plan is submitted", async () => {
    await owner.goto("/s/north/groups/new");
    await owner.getByLabel("Name", { exact: true }).fill("Intensive care");
    await press(owner, "Create patient group");
    await importFiles(owner, syntheticFiles(new Date().toISOString().slice(0, 10), { size: "two" }));
    await goTo(owner, "Scenarios");
    await owner.getByRole("link", { name: "New scenario" }).first().click();
    await owner.getByLabel("Name", { exact: true }).fill("Winter plan");
    await makePlan(owner);
    await expect(card(owner, "Approval")).toBeVisible({ timeout: 120_000 });
    await submitPlan(owner);
  });

  await test.step("mail that is refused, and a webhook that fails its test, are shown as such", async () => {
    await sendInvitation(owner, "unknown@north.test", "Viewer");
    await press(owner, "Done");
    await expect(card(owner, "Invited")).toContainText("Refused by the mail server");
    await onAPhone(owner, expectSoundPage);
    await openTab(owner, "Webhooks");
    await owner.getByLabel("Name").fill("Bed office");
    await owner.getByLabel("Address").fill(`${provider.settings.issuer}/no-such-hook`);
    await press(owner, "Add webhook");
    await expect(owner.getByRole("button", { name: "Send a test to Bed office" })).toBeVisible();
    await onAPhone(owner, expectSoundPage);
    await press(owner, "Send a test to Bed office");
    await expect(card(owner, "Recent alerts")).toContainText("Failed To Bed office. It answered 404.");
    await onAPhone(owner, expectSoundPage);
  });

  await test.step("the mail leads through signing in to the review, where a code signs", async () => {
    await chief.context().clearCookies();
    await chief.goto(await mailedLink("chief@north.test", /^For your approval/));
    await enterPassword(chief, "chief@north.test", PASSWORD);
    await chief.getByLabel("Code").fill(factor.recoveryCodes[0]);
    await press(chief, "Sign in");
    await chief.getByLabel("Your comment").fill(COMMENT);
    await press(chief, "Add comment");
    await expect(card(chief, "Comments").getByRole("listitem")).toContainText(COMMENT);
    await expectSoundPage(chief);
    await press(chief, "Approve");
    await press(chief, "Use a code instead");
    await chief.getByLabel("Code").fill(factor.recoveryCodes[0]);
    await press(chief, "Sign and approve");
    await expect(chief.getByText("wrong or has been used")).toBeVisible();
    await chief.getByLabel("Code").fill(factor.nextCode());
    await press(chief, "Sign and approve");
    await expect(card(chief, "Approval")).toContainText("Needs 1 signature");
  });

  await test.step("the second signature needs a fresh sign-in at the provider", async () => {
    await deputy.context().clearCookies();
    await deputy.goto("/s/north/approvals");
    await deputy.getByRole("link", { name: "Use single sign-on" }).click();
    await press(deputy, "Continue to your provider");
    await atProvider(deputy, "Deputy");
    await expect(card(deputy, "Awaiting you")).toBeVisible();
    await expectSoundPage(deputy);
    await card(deputy, "Awaiting you").getByRole("link", { name: "Winter plan" }).click();
    await press(deputy, "Approve");
    await press(deputy, "Use my Surgeplan password instead");
    await expect(deputy.getByLabel("Your password")).toBeVisible();
    await onAPhone(deputy, expectSoundDialog);
    await deputy.keyboard.press("Escape");
    await press(deputy, "Approve");
    await press(deputy, "Confirm with single sign-on");
    await atProvider(deputy, "Deputy");
    await deputy.getByLabel("Adopt it with this signature").uncheck();
    await press(deputy, "Sign and approve");
    await deputy.getByLabel("Reason or note").fill("Agreed at the morning meeting");
    await press(deputy, "Adopt");
    await expect(card(deputy, "Approval")).toContainText("In force");
  });

  await test.step("the auditor finds the plan in force, and verifies the log with no server", async () => {
    await goTo(owner, "Audit");
    await expect(owner.getByText("The log verifies.")).toBeVisible();
    await owner.getByLabel("Person").selectOption({ label: CHIEF });
    await owner.getByLabel("Kind").selectOption("plan.signed");
    await press(owner, "Filter");
    await expect(owner.getByRole("row")).toHaveCount(2);
    await expectSoundPage(owner);
    await openTab(owner, "In force");
    await expect(card(owner, "Signatures and steps")).toContainText(
      /<b>x<\/b> of Łódź.*one-time code.*Deputy.*single sign-on/s,
    );
    await press(owner, "Re-check this plan");
    await expect(card(owner, "Re-check").getByText("Holds", { exact: true })).toHaveCount(10);
    await expectSoundPage(owner);
    await openTab(owner, "Proof");
    await expectSoundPage(owner);
    const save = async (name) => (await download(owner, owner.getByRole("link", { name }))).path();
    const [checkpoint, bundle] = [await save("Download a checkpoint"), await save("Download the bundle")];
    const key = await owner.locator("code").first().textContent();
    expect(await command("audit", "verify", bundle, "--since", checkpoint, "--key", key)).toContain("and 1 plan");
  });

  await test.step("a copied cookie dies with its sign-in, and a removal bites at once", async () => {
    const copy = await openBrowser(own({ storageState: await chief.context().storageState() }));
    expect((await copy.goto("/account")).headers()["content-security-policy"]).toMatch(
      /script-src 'self' 'nonce-[^;]*'strict-dynamic';/,
    );
    await press(copy, "Sign out");
    await copy.waitForURL(/\/sign-in/);
    await chief.reload();
    await expect(chief).toHaveURL(/\/sign-in/);

    await goTo(owner, "Settings");
    await press(owner, "Remove Deputy");
    await press(owner, "Remove");
    await expect(owner.getByText("deputy@north.test")).toHaveCount(0);
    await deputy.reload();
    await expect(deputy).toHaveURL(/\/sign-in/);
  });

  await test.step("a forgotten password is reset by mail, and the code is still asked for", async () => {
    await chief.getByRole("link", { name: "Forgot your password?" }).click();
    await chief.waitForURL(/\/reset/);
    await chief.getByLabel("Email").fill("chief@north.test");
    await press(chief, "Mail me a link");
    await chief.goto(await mailedLink("chief@north.test", /^Reset/));
    await chief.getByLabel("New password").fill(`another ${PASSWORD}`);
    await press(chief, "Save password");
    await chief.waitForURL(/\/sign-in/);
    await enterPassword(chief, "chief@north.test", `another ${PASSWORD}`);
    await expect(chief.getByLabel("Code")).toBeVisible();
    await expectSoundPage(chief);
  });
});
