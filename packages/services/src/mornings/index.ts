export * from "./enter-morning.ts";
export { getMorning, type Help, type Morning } from "./get-morning.ts";
export type { AdvisedHospital, DayAhead, HospitalMorning, OrderToday, Task } from "./hospital-morning.ts";
export * from "./report-unit.ts";
export { getMorningSettings, type MorningSettings, setMorningSettings } from "./settings.ts";
export * from "./watch-mornings.ts";
