/** A standing order, with hospitals by their place in the list. */
export interface Order {
  /** `full`: the sender has no bed left. `early`: it has, but the move pays. `fixed`: an override asks for it. */
  kind: "fixed" | "full" | "early";
  from: number;
  to: number;
  patients: number;
  above: number;
  below: number;
}
