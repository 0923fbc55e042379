// React visits every value that a server component hands to a client one, once to write it and again to read it.
// For a chart's thousands of numbers that takes many times as long as JSON does.

declare const CONTENT: unique symbol;

interface Packed<Value> {
  packedJson: string;
  [CONTENT]?: Value;
}

/** A prop that server components should `pack`. */
export type Packable<Value extends object> = Value | Packed<Value>;

/** So that drawing again neither parses again nor makes the value look new. */
const unpacked = new WeakMap<object, unknown>();

/** For plain data only. Give several components the same packet, and it is sent once. */
export function pack<Value extends object>(value: Value): Packed<Value> {
  return { packedJson: JSON.stringify(value) };
}

export function unpack<Value extends object>(given: Packable<Value>): Value {
  if (!("packedJson" in given)) return given;
  if (!unpacked.has(given)) unpacked.set(given, JSON.parse(given.packedJson));
  // It is what `pack` was given.
  return unpacked.get(given) as Value;
}
