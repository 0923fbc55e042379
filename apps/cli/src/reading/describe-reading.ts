import { formatCount, formatFew, formatNumber } from "@surgeplan/domain";
import type { FileContent, ReadOptions, Understanding } from "@surgeplan/formats";

function describeTables({ layout, tables, dateOrder, numberStyle }: Understanding): string[] {
  return tables.map(({ sheet, headerRow, mapping, measure }) => {
    const where = [
      sheet !== null && `sheet "${sheet}"`,
      headerRow ? `header in row ${headerRow}` : "no header",
      measure,
      dateOrder,
      numberStyle,
    ];
    const columns = Object.entries(mapping).map(([role, column]) => `${role}=${column}`);
    return `Read as ${layout} (${where.filter(Boolean).join(", ")}): ${columns.join(", ")}`;
  });
}

function describeRecords(layout: string, { read, repeats, passedOver }: NonNullable<FileContent["records"]>): string {
  const others = Object.entries(passedOver).map(([kind, count]) => `${formatNumber(count)} ${kind}`);
  const tally = `Read as ${layout}: ${formatCount(read, "record")}, ${formatCount(repeats, "repeat")}`;
  return others.length > 0 ? `${tally}. Passed over: ${formatFew(others, 12)}` : tally;
}

function describeDays({ timeZone, dayStartHour = 0, censusHour }: ReadOptions): string {
  const clock = (hour: number): string => `${String(hour).padStart(2, "0")}:00`;
  const census = censusHour === undefined ? "the end of the day" : clock(censusHour);
  return `Days start at ${clock(dayStartHour)}, the census is at ${census}, and times are ${timeZone ? `in ${timeZone}` : "as written"}`;
}

export function describeReading({ understanding, records, stays }: FileContent): string[] {
  return [
    ...(records ? [describeRecords(understanding.layout, records)] : describeTables(understanding)),
    ...(stays ? [describeDays(understanding.remember)] : []),
  ];
}
