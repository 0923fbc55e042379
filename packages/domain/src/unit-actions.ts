import { formatCount } from "./wording.ts";

export const UNIT_ACTION_VERBS = {
  beginPreparing: "Begin preparing",
  stopPreparing: "Stop preparing",
  open: "Open",
  standDown: "Stand down",
} as const;

/** "Open Recovery (10 beds)" */
export function describeUnitAction(action: {
  kind: keyof typeof UNIT_ACTION_VERBS;
  unit: string;
  beds: number;
}): string {
  return `${UNIT_ACTION_VERBS[action.kind]} ${action.unit} (${formatCount(action.beds, "bed")})`;
}
