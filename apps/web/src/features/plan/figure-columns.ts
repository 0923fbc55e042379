import { formatNumber } from "@surgeplan/domain";
import type { Run } from "@surgeplan/services/plans";
import type { Column } from "~/ui/table.tsx";

/** The figures by which one plan is weighed against another. */
export const MAIN_FIGURES = [
  { label: "Surge bed-days", key: "surgeBedDays", decimals: 0 },
  { label: "Transfers", key: "transfers", decimals: 0 },
  { label: "Patient-days without a bed", key: "shortagePatientDays", decimals: 1 },
  { label: "Cost", key: "cost", decimals: 0 },
] as const;

export const FIGURE_COLUMNS: Column<Run>[] = MAIN_FIGURES.map(({ label, key, decimals }) => ({
  heading: label,
  numeric: true,
  cell: ({ figures }) => figures && formatNumber(figures[key], decimals),
}));
