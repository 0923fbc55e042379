import { type CompiledUnit, FREE, type Instance, SHUT } from "./instance.ts";

export function hasMinimumTimes({ minOpenDays, minShutDays }: CompiledUnit): boolean {
  return minOpenDays > 1 || minShutDays > 1;
}

/** Whether the unit, whose days begin at `row`, shuts on `day` too soon after it opened or too soon before it reopens. */
export function shutsTooBriefly(unit: CompiledUnit, usable: Uint8Array, row: number, day: number): boolean {
  const { rule, openAtStart, minOpenDays, minShutDays } = unit;
  const wasUsable = day === 0 ? openAtStart : usable[row + day - 1];
  if (!wasUsable || usable[row + day] || rule[day] === SHUT) return false;
  if (day < minOpenDays && !openAtStart) return true;
  for (let before = Math.max(0, day - minOpenDays); before < day; before++) if (!usable[row + before]) return true;
  const end = Math.min(rule.length, day + minShutDays);
  for (let after = day + 1; after < end; after++) if (usable[row + after]) return true;
  return false;
}

/** Keeps units open until every minimum time holds, along with the units that they need. That never adds shortage. */
export function extendSpells({ units, days }: Instance, usable: Uint8Array): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const [k, unit] of units.entries()) {
      if (!hasMinimumTimes(unit)) continue;
      for (let day = 0; day < days; day++) {
        if (!shutsTooBriefly(unit, usable, k * days, day)) continue;
        openWithNeeds(k, day);
        changed = true;
      }
    }
  }

  function openWithNeeds(k: number, day: number): void {
    if (usable[k * days + day] || units[k]!.rule[day] !== FREE) return;
    usable[k * days + day] = 1;
    for (const needed of units[k]!.needs) openWithNeeds(needed, day);
  }
}
