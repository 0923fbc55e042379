// Drafts a migration from the difference between the last committed schema and the one on disk.
// It uses Prisma's WebAssembly engine, because `prisma migrate` downloads a native one.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import { SchemaEngine } from "@prisma/schema-engine-wasm";
import { startScratchPostgres } from "../src/embedded/scratch.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const SCHEMA = "prisma/schema";

function git(...args: string[]): string {
  return execFileSync("git", args, { cwd: root, encoding: "utf8" });
}

const name = process.argv[2];
if (!name || !/^[a-z0-9_]+$/.test(name)) throw new Error("Name the migration in snake_case, such as add_comments");

const committed = git("ls-tree", "--name-only", "HEAD", `${SCHEMA}/`)
  .split("\n")
  .filter(Boolean)
  .map((path) => ({ path, content: git("show", `HEAD:${path}`) }));
const current = readdirSync(join(root, SCHEMA)).map((path) => ({
  path,
  content: readFileSync(join(root, SCHEMA, path), "utf8"),
}));

// The engine insists on a connection, even to compare two schemas.
const postgres = await startScratchPostgres();
process.on("exit", postgres.stop);
const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg({ connectionString: postgres.ownerUrl }));
const datamodels = current.map(({ path, content }): [string, string] => [path, content]);
const engine = await SchemaEngine.new({ datamodels }, () => {}, adapter);
const { stdout } = await engine.diff({
  from: committed.length ? { tag: "schemaDatamodel", files: committed } : { tag: "empty" },
  to: { tag: "schemaDatamodel", files: current },
  script: true,
  exitCode: null,
  filters: { externalTables: [], externalEnums: [] },
});

const folder = join("prisma/migrations", `${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`);
mkdirSync(join(root, folder));
writeFileSync(join(root, folder, "migration.sql"), stdout ?? "");
console.log(`Wrote ${folder}/migration.sql. Add grants, and CALL fence_by_health_system for each new table.`);
process.exit(); // The engine keeps its connection open.
