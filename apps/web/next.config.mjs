import { resolve } from "node:path";

// Server actions' ids are made from this key, which is otherwise new in each build, so that one web server would refuse
// a form that another drew. It need not be secret: it seals only what an inline action captures, and there are none.
process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = btoa("the same in every Surgeplan app.");

/** @type {import("next").NextConfig} */
export default {
  // Turborepo's hash of the source, so that builds of the same source agree.
  generateBuildId: () => process.env.TURBO_HASH ?? null,
  poweredByHeader: false,
  images: { unoptimized: true },
  // Next.js would otherwise guess, from any lockfile in a folder above ours.
  outputFileTracingRoot: resolve(import.meta.dirname, "../.."),
  serverExternalPackages: ["@node-rs/argon2", "pdfkit", "write-excel-file"],
  // `npm run typecheck` does this, so that a first start need not.
  typescript: { ignoreBuildErrors: true },
  experimental: { authInterrupts: true },
};
