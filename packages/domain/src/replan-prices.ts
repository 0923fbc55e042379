/** The price of each unit-day and each transfer that departs from an adopted plan, where nobody has chosen one. */
export const REPLAN_PRICES = { unitChangeCost: 1, transferChangeCost: 1 };
