import type { RefusalCode } from "@surgeplan/domain";

export const HTTP_STATUS: Record<RefusalCode, number> = {
  "bad-input": 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-many-requests": 429,
};
