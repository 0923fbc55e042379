export { type History, type InputFile, readHistory, readUnitList, type UnitList } from "./plain-csv.ts";
