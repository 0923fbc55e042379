export { getToday, type Today } from "./get-today.ts";
export type { DayAhead, HospitalToday } from "./hospital-today.ts";
