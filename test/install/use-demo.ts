import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { DEMO_PASSWORD } from "../browser/launch.ts";

const SLOW = { timeout: 120_000 };

async function signIn(page) {
  await page.goto("/");
  // The other system's jobs would wait behind the demo's own.
  await page.getByLabel("Email").fill("planner@second.test");
  await page.getByLabel("Password").fill(DEMO_PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(/\/s\//);
}

/** Touches each part that is found by its path: scripts and styles, a job's process, threads, WebAssembly and fonts. */
export async function useDemo(browser, baseURL) {
  await using page = await browser.newPage({ baseURL });
  page.setDefaultTimeout(SLOW.timeout);
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("response", (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`));
  const fetched = (path, options = {}) => page.request.fetch(path, { failOnStatusCode: true, ...SLOW, ...options });
  const call = async (procedure, options = {}) =>
    (await (await fetched(`/api/trpc/second/${procedure}`, options)).json()).result.data;
  const read = (procedure, input) => call(procedure, { params: { input: JSON.stringify(input) } });
  const finish = async (jobId) => {
    await expect.poll(async () => (await read("jobs.get", { jobId })).status, SLOW).not.toMatch(/queued|running/);
    expect(await read("jobs.get", { jobId })).toMatchObject({ status: "done" });
  };

  await signIn(page);
  const [{ id: groupId }] = await call("data.groups");

  const file = {
    name: "counts.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("date,hospital,census\n2020-01-01,A,1"),
  };
  await finish((await call("data.upload", { method: "POST", multipart: { groupId, file } })).jobId);

  // Only the patched spreadsheet library can write this name.
  const scenario = {
    groupId,
    name: "constructor",
    settings: { demand: { from: "forecast" }, days: 7, rules: {}, seconds: 1 },
  };
  const { runId } = await call("plans.run", { method: "POST", data: scenario });
  await finish(runId);
  await page.goto(`/s/second/plans/${runId}`);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("constructor", SLOW);

  const download = async (name) => (await fetched(`/api/files/second/${name}`, { params: { runId } })).body();
  expect(String(await download("plan.pdf"))).toContain("DejaVuSans");
  expect(strFromU8(unzipSync(await download("plan.xlsx"))["xl/sharedStrings.xml"])).toContain(">constructor<");
  expect(faults).toEqual([]);
}
