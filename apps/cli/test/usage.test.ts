import { expect, test } from "vitest";
import { surgeplan } from "./run-cli.ts";

test("an unknown flag is bad input", () => {
  const { status, stderr } = surgeplan(["--nonsense"]);
  expect(status).toBe(2);
  expect(stderr).toContain("--nonsense");
});
