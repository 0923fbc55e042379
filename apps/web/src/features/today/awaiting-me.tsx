import type { ReactNode } from "react";

export async function AwaitingMe(_: { system: string }): Promise<ReactNode> {
  return null;
}
