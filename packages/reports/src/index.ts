export type * from "./report.ts";
export * from "./write-pdf.ts";
export * from "./write-workbook.ts";
