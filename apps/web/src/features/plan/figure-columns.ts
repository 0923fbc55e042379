import { formatNumber } from "@surgeplan/domain";
import { FIGURE_NAMES } from "@surgeplan/planning/schemas";
import type { Run } from "@surgeplan/services/plans";
import type { Column } from "~/ui/table.tsx";

/** The figures by which one plan is weighed against another. */
export const MAIN_FIGURES = [
  { label: "Surge bed-days", key: "surgeBedDays", decimals: 0 },
  { label: "Transfers", key: "transfers", decimals: 0 },
  { label: FIGURE_NAMES.shortagePatientDays, key: "shortagePatientDays", decimals: 1 },
  { label: "Cost", key: "cost", decimals: 0 },
] as const;

const EXPECTED = {
  label: FIGURE_NAMES.expectedPatientDaysWithoutBed,
  key: "expectedPatientDaysWithoutBed",
  decimals: 0,
} as const;

export const FIGURE_COLUMNS: Column<Run>[] = [EXPECTED, ...MAIN_FIGURES].map(({ label, key, decimals }) => ({
  heading: label,
  numeric: true,
  cell: ({ figures }) => {
    const value = figures?.[key];
    return value === undefined ? undefined : formatNumber(value, decimals);
  },
}));
