import { DEMO_PASSWORD } from "./launch.ts";
import { expect } from "./people.ts";

/** From a plan's page. */
export async function submitPlan(planner) {
  await planner.getByRole("button", { name: "Submit for approval" }).click();
  await expect(planner.getByText("Awaiting approval").first()).toBeVisible();
}

export async function approveAndAdopt(administrator) {
  await administrator.getByRole("button", { name: "Approve", exact: true }).click();
  await administrator.getByLabel("Adopt it with this signature").check();
  await administrator.getByRole("dialog").getByLabel("Note").fill("Agreed at the morning meeting");
  await administrator.getByLabel("Your password").fill(DEMO_PASSWORD);
  await administrator.getByRole("button", { name: "Sign and approve" }).click();
  await expect(administrator.getByText("Adopted", { exact: true }).first()).toBeVisible();
}
