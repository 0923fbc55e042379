/** A fault stops something from working, or makes it unsafe. A warning is for the operator to judge. */
export interface Finding {
  level: "ok" | "warning" | "fault";
  says: string;
  mend?: string;
}

export type Findings = AsyncGenerator<Finding> | Generator<Finding>;

export const ok = (says: string): Finding => ({ level: "ok", says });
export const warning = (says: string, mend: string): Finding => ({ level: "warning", says, mend });
export const fault = (says: string, mend?: string): Finding => ({ level: "fault", says, mend });

export function isOnThisMachine(address: string): boolean {
  return /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(new URL(address).hostname);
}
