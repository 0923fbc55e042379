// Follows each authority from its terms to its signatures, and each day's advice back to them.
import { z } from "zod";
import type { AdviceLine } from "./bundle.ts";
import { canonicalJson, sha256 } from "./canonical.ts";

export const KIND_WITH_ADVICE = "advice.issued";

/** The overrides that stand for a barred unit, or for what a hospital said that it cannot do. */
const ALLOWED_OVERRIDES = ["shut", "open", "noReceiving"];

const anyObject = z.record(z.string(), z.unknown());
const draftedSchema = z.object({ groupId: z.string(), terms: anyObject, termsHash: z.string() });
const signedSchema = z.object({ signature: z.object({ hash: z.string() }) });
const adoptedSchema = z.object({ inForce: z.object({ from: z.string(), until: z.string() }) });
const endedSchema = z.object({ from: z.string() });
const issuedSchema = z.object({
  groupId: z.string(),
  date: z.string(),
  version: z.int(),
  authorityId: z.string(),
  termsHash: z.string(),
  dataVersion: z.int(),
  inputsHash: z.string(),
  adviceHash: z.string(),
});
export type Issued = z.output<typeof issuedSchema> & { id: string };

const unitSchema = z.object({ hospital: z.string(), unit: z.string() });

/** What an authority's terms and a morning's settings must agree on. */
const limitsSchema = z.object({
  model: z.unknown(),
  lastDate: z.string(),
  shortageCost: z.number().optional(),
  maxLevel: z.number().optional(),
  rules: z.looseObject({
    transfers: z.looseObject({ routes: z.array(anyObject).optional() }).optional(),
    overrides: z.array(anyObject).optional(),
  }),
});
const termsSchema = limitsSchema.extend({ barredUnits: z.array(unitSchema) });
const inputsSchema = z.object({
  settings: limitsSchema,
  units: z.array(unitSchema.extend({ level: z.number() })),
  state: z.object({ date: z.string() }),
});

interface Authority extends z.output<typeof draftedSchema> {
  signed: boolean;
  inForce?: { from: string; until: string };
  /** The first day on which it was superseded or out of force. */
  endedFrom?: string;
}

/** With no day given, it ends from the first. */
function end(authority: Authority, from = ""): void {
  if (authority.endedFrom === undefined || from < authority.endedFrom) authority.endedFrom = from;
}

/** Routes and overrides are checked apart. */
function fixedPart({ rules, ...method }: z.output<typeof limitsSchema>): string {
  const transfers = rules.transfers && { ...rules.transfers, routes: rules.transfers.routes && true };
  return canonicalJson({ ...method, rules: { ...rules, transfers, overrides: undefined } });
}

function keyOf({ hospital, unit }: Record<string, unknown>): string {
  return JSON.stringify([hospital, unit]);
}

/** Overrides must hold barred units shut, and force open none that the terms do not allow. */
function keepsUnits(
  { barredUnits, maxLevel }: z.output<typeof termsSchema>,
  inputs: z.output<typeof inputsSchema>,
): boolean {
  const { overrides = [] } = inputs.settings.rules;
  const { date } = inputs.state;
  const today = overrides.filter(({ first, last }) => String(first) <= date && date <= String(last));
  const forced = (kind: string): Set<string> => new Set(today.filter((one) => one.kind === kind).map(keyOf));
  const shut = forced("shut");
  const open = forced("open");
  const barred = new Set(barredUnits.map(keyOf));
  const isKept = (unit: (typeof inputs.units)[number]): boolean => {
    const key = keyOf(unit);
    if (barred.has(key)) return shut.has(key) && !open.has(key);
    return unit.level <= (maxLevel ?? unit.level) || !open.has(key);
  };
  return overrides.every(({ kind }) => ALLOWED_OVERRIDES.includes(String(kind))) && inputs.units.every(isKept);
}

function keepsTerms(signed: unknown, inputsText: string): boolean {
  const terms = termsSchema.safeParse(signed).data;
  const inputs = inputsSchema.safeParse(JSON.parse(inputsText)).data;
  if (!terms || !inputs) return false;
  const { barredUnits: _, ...limits } = terms;
  const { transfers } = inputs.settings.rules;
  const signedRoutes = new Set(limits.rules.transfers?.routes?.map(canonicalJson));
  return (
    fixedPart(limits) === fixedPart(inputs.settings) &&
    (transfers?.routes ?? []).every((route) => signedRoutes.has(canonicalJson(route))) &&
    keepsUnits(terms, inputs)
  );
}

/** Each method returns what is wrong, if anything is. It holds one entry for each authority and each day of advice. */
export class AdviceChain {
  readonly #authorities = new Map<string, Authority>();
  readonly #versions = new Map<string, number>();

  followAuthority(kind: string, id: string, after: unknown): string | undefined {
    if (kind === "authority.drafted") {
      const drafted = draftedSchema.safeParse(after).data;
      if (!drafted || sha256(canonicalJson(drafted.terms)) !== drafted.termsHash)
        return "has terms that lack their hash";
      this.#authorities.set(id, { ...drafted, signed: false });
      return undefined;
    }
    const authority = this.#authorities.get(id);
    if (!authority) return "is about an authority that was never drafted";
    if (kind === "authority.approved" || kind === "authority.signed") {
      if (signedSchema.safeParse(after).data?.signature.hash !== authority.termsHash) return "signs other terms";
      authority.signed = kind === "authority.approved";
    }
    if (kind === "authority.adopted") {
      if (!authority.signed) return "adopts an authority that was not approved";
      authority.inForce = adoptedSchema.safeParse(after).data?.inForce;
      for (const earlier of this.#authorities.values()) {
        const isDisplaced = earlier !== authority && earlier.groupId === authority.groupId && earlier.inForce;
        if (isDisplaced) end(earlier, authority.inForce?.from);
      }
    }
    if (kind === "authority.superseded" || kind === "authority.ended") {
      end(authority, endedSchema.safeParse(after).data?.from);
    }
    return undefined;
  }

  readIssue(id: string, after: unknown): Issued | string {
    const issued = issuedSchema.safeParse(after).data;
    if (!issued) return "does not say what advice was issued";
    const { groupId, date, version, authorityId, termsHash } = issued;
    const authority = this.#authorities.get(authorityId);
    if (authority?.termsHash !== termsHash || authority.groupId !== groupId) return "gives advice under unknown terms";
    const { inForce, endedFrom } = authority;
    if (!inForce || date < inForce.from || date > inForce.until || (endedFrom !== undefined && date >= endedFrom)) {
      return `gives advice for ${date}, when its authority was not in force`;
    }
    const day = `${groupId}/${date}`;
    const due = (this.#versions.get(day) ?? 0) + 1;
    if (version !== due) return `gives version ${version} of the advice for ${date}, where ${due} is due`;
    this.#versions.set(day, version);
    return { ...issued, id };
  }

  checkStored(issued: Issued, line: AdviceLine): string | undefined {
    const fields = ["groupId", "date", "version", "authorityId", "dataVersion"] as const;
    const same = fields.every((field) => line[field] === issued[field]);
    if (!same || sha256(line.advice) !== issued.adviceHash) return "was altered";
    if (sha256(line.inputs) !== issued.inputsHash) return "has inputs that were altered";
    const terms = this.#authorities.get(issued.authorityId)?.terms;
    return keepsTerms(terms, line.inputs) ? undefined : "was made outside the signed limits";
  }
}
