import { Bytes, FREE, Instance, SHUT, Unit } from "./instance";

export function hasMinimumTimes(unit: Unit): bool {
  return unit.minOpenDays > 1 || unit.minShutDays > 1;
}

/** Whether the unit, whose days begin at `row`, shuts on `day` too soon after it opened or too soon before it reopens. */
export function shutsTooBriefly(unit: Unit, usable: Bytes, row: i32, day: i32): bool {
  const wasUsable = day === 0 ? unit.openAtStart : usable[row + day - 1] === 1;
  if (!wasUsable || usable[row + day] || unit.rule[day] === SHUT) return false;
  if (day < unit.minOpenDays && !unit.openAtStart) return true;
  for (let before = max(0, day - unit.minOpenDays); before < day; before++) if (!usable[row + before]) return true;
  const end = min(unit.rule.length, day + unit.minShutDays);
  for (let after = day + 1; after < end; after++) if (usable[row + after]) return true;
  return false;
}

/** Keeps units open until every minimum time holds, along with the units that they need. That never adds shortage. */
export function extendSpells(instance: Instance, usable: Bytes): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (let k = 0; k < instance.units.length; k++) {
      const unit = instance.units[k];
      if (!hasMinimumTimes(unit)) continue;
      for (let day = 0; day < instance.days; day++) {
        if (!shutsTooBriefly(unit, usable, k * instance.days, day)) continue;
        openWithNeeds(instance, usable, k, day);
        changed = true;
      }
    }
  }
}

function openWithNeeds(instance: Instance, usable: Bytes, k: i32, day: i32): void {
  const unit = instance.units[k];
  if (usable[k * instance.days + day] || unit.rule[day] !== FREE) return;
  usable[k * instance.days + day] = 1;
  for (let i = 0; i < unit.needs.length; i++) openWithNeeds(instance, usable, unit.needs[i], day);
}
