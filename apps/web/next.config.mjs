import { resolve } from "node:path";

/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  images: { unoptimized: true },
  // Next.js would otherwise guess, from any lockfile in a folder above ours.
  outputFileTracingRoot: resolve(import.meta.dirname, "../.."),
  serverExternalPackages: ["@node-rs/argon2", "pdfkit", "write-excel-file"],
  // `npm run typecheck` does this, so that a first start need not.
  typescript: { ignoreBuildErrors: true },
  experimental: { authInterrupts: true },
};
