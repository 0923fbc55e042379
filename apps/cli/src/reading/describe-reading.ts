import type { Understanding } from "@surgeplan/formats";

export function describeReading({ layout, tables, dateOrder, numberStyle }: Understanding): string[] {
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
