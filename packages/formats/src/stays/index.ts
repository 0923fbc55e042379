// For the browser: patients' rows are turned into counts before anything is sent.
export { type ReadOptions, withAnswer } from "../options.ts";
export { writeHistory } from "../output/write-csv.ts";
export { previewTables } from "../preview.ts";
export { type Choice, OpenQuestion, type Question } from "../question.ts";
export { isStayList, readStayList, type StayList } from "./read-stay-list.ts";
