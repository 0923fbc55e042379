export const DATA_KINDS = {
  "patient-group.created": { object: "patient-group", says: "created the patient group" },
  "file.uploaded": { object: "file", says: "uploaded" },
  "data.changed": { object: "patient-group", says: "saved a new data version for" },
} as const;
