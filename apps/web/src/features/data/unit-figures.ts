export const UNIT_FIGURES = [
  { field: "beds", label: "Beds", whole: true },
  { field: "level", label: "Surge level", whole: true },
  { field: "setupDays", label: "Days to set up", whole: true },
  { field: "teardownDays", label: "Days to take down", whole: true },
  { field: "bedDayCost", label: "Cost per bed-day", whole: false },
  { field: "unitDayCost", label: "Cost per day open", whole: false },
  { field: "conversionCost", label: "Cost to open", whole: false },
] as const;
export type UnitFigure = (typeof UNIT_FIGURES)[number]["field"];
