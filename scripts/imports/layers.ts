const PURE = ["domain", "formats", "forecasting", "solver", "planning", "forecast", "ledger", "reports"];

/** What each app or package may import, besides itself. A new one may import nothing until it is listed. */
export const MAY_IMPORT: Record<string, string[]> = {
  domain: [],
  solver: ["domain"],
  forecasting: ["domain"],
  planning: ["domain", "forecasting", "solver"],
  forecast: ["forecasting", "planning"],
  formats: ["domain"],
  ledger: ["domain"],
  reports: ["domain"],

  db: ["domain"],
  services: [...PURE, "db"],
  // The web process reaches data through use cases, and never solves.
  api: [...PURE.filter((name) => name !== "solver"), "services"],
  web: [...PURE.filter((name) => name !== "solver"), "services", "api"],
  worker: [...PURE, "services"],
  cli: [...PURE, "db", "services", "worker", "web"],
};
