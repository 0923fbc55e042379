// FHIR R4: each event is an AuditEvent, and each signature is a Provenance too.
import { AUDIT_KINDS, isAuditKind } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import type { HealthSystem } from "../access/actor.ts";
import { signatureSchema } from "../proposals/signature.ts";
import { originOf } from "./checkpoints.ts";
import type { AuditEntry } from "./list-events.ts";

const FAILURES = new Set(["access.refused", "key.refused", "person.sign-in-failed", "job.failed", "alert.failed"]);
const OUTCOME = { success: "0", minorFailure: "4" };

const signedSchema = z.object({ signature: signatureSchema, reason: z.string().optional() });

function reference(type: string, id: string, name: string): object {
  return { identifier: { system: `urn:surgeplan:${type}`, value: id }, display: name };
}

function auditEvent(entry: AuditEntry, healthSystem: HealthSystem): object {
  const { number, kind, object, before, after, hash } = entry;
  const facts = Object.entries({ number, hash, before, after }).filter(([, value]) => value !== null);
  return {
    resourceType: "AuditEvent",
    type: {
      system: "urn:surgeplan:event-kind",
      code: kind,
      display: isAuditKind(kind) ? AUDIT_KINDS[kind].says : kind,
    },
    action: "E",
    recorded: entry.at,
    outcome: FAILURES.has(kind) ? OUTCOME.minorFailure : OUTCOME.success,
    agent: [{ who: reference("actor", entry.actorId, entry.actorName), name: entry.actorName, requestor: true }],
    source: { site: healthSystem.name, observer: reference("log", originOf(healthSystem), "Surgeplan") },
    entity: [
      {
        what: reference(object.type, object.id, object.name),
        detail: facts.map(([type, value]) => ({
          type,
          valueString: typeof value === "string" ? value : JSON.stringify(value),
        })),
      },
    ],
  };
}

function provenance({ kind, at, actorId, actorName, object, after }: AuditEntry): object | undefined {
  const { data } = signedSchema.safeParse(after);
  if (!data) return undefined;
  const who = reference("actor", actorId, actorName);
  // ASTM E1762's signature types: a rejection is a review that was signed.
  const [code, display] = kind.endsWith(".rejected") ? [13, "Review Signature"] : [5, "Verification Signature"];
  const signed = object.type === "authority" ? "The authority's terms" : "The plan and its inputs";
  return {
    resourceType: "Provenance",
    target: [reference(object.type, object.id, object.name)],
    recorded: at,
    activity: { coding: [{ system: "urn:surgeplan:event-kind", code: kind }], text: data.signature.meaning },
    reason: data.reason ? [{ text: data.reason }] : undefined,
    agent: [{ who }],
    entity: [{ role: "source", what: reference("sha256", data.signature.hash, signed) }],
    signature: [
      {
        type: [{ system: "urn:iso-astm:E1762-95:2013", code: `1.2.840.10065.1.12.1.${code}`, display }],
        when: at,
        who,
      },
    ],
  };
}

/** A version 8 UUID, so that a resource has the same id in every export. */
function stableId(...parts: unknown[]): string {
  return sha256(parts.join("/")).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}

/** Entries of a FHIR Bundle. */
export function fhirEntries(entry: AuditEntry, healthSystem: HealthSystem): object[] {
  return [auditEvent(entry, healthSystem), provenance(entry)].flatMap((resource, index) => {
    const id = stableId(healthSystem.id, entry.number, index);
    return resource ? [{ fullUrl: `urn:uuid:${id}`, resource: { ...resource, id } }] : [];
  });
}
