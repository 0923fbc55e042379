export const DATA_KINDS = {
  "patient-group.created": { object: "patient-group", says: "created the patient group" },
  "hospital.changed": { object: "hospital", says: "changed the details of" },
  "file.uploaded": { object: "file", says: "uploaded" },
  "file.discarded": { object: "file", says: "discarded" },
  "file.downloaded": { object: "file", says: "downloaded" },
  "mapping.remembered": { object: "file", says: "settled how to read files like" },
  "data.changed": { object: "patient-group", says: "saved a new data version for" },
  "key.created": { object: "api-key", says: "created the API key" },
  "key.revoked": { object: "api-key", says: "revoked the API key" },
  "key.used": { object: "api-operation", says: "called the API to" },
  "key.refused": { object: "api-operation", says: "was refused a call to the API to" },
} as const;
