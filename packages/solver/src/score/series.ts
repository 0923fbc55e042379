export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function eachDay<Value>(days: number, value: (day: number) => Value): Value[] {
  const values: Value[] = [];
  for (let day = 0; day < days; day++) values.push(value(day));
  return values;
}

export function onDay(amount: number | number[] | undefined, day: number): number {
  return (typeof amount === "number" ? amount : amount?.[day]) ?? 0;
}

/** How many of those admitted on each day are in a bed on each day. */
export function inBeds(admitted: number[], stay: number[]): number[] {
  return admitted.map((_, day) => {
    let patients = 0;
    for (let ago = 0; ago <= day && ago < stay.length; ago++) patients += stay[ago]! * admitted[day - ago]!;
    return patients;
  });
}
