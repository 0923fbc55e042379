export const LIMITS = {
  hospitals: 200,
  units: 5_000,
  days: 180,
  uploadBytes: 50_000_000,
  unpackedBytes: 500_000_000,
  rows: 2_000_000,
} as const;
