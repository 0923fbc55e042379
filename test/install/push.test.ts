// The real command, a real server and database, and between them a proxy that keeps every byte.
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect, createServer as createSocketServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { handleRestRequest } from "../../packages/api/src/index.ts";
import { adt, encounter, ndjson } from "../../packages/formats/test/records.ts";
import { createPatientGroup } from "../../packages/services/src/data/index.ts";
import { createKey } from "../../packages/services/src/feeds/index.ts";
import { openLog } from "../../packages/services/src/log.ts";
import { install, newHealthSystem } from "../../packages/services/test/installation.ts";
import { surgeplan } from "./command.ts";

const { platform, asOwner } = await install({ worker: false });
const { owner, planner } = await newHealthSystem(platform);
const icu = await createPatientGroup(planner, { name: "ICU" });
await createPatientGroup(planner, { name: "Acute" });
const { secret } = await createKey(owner, { name: "Feed", role: "planner" });

let logged = "";
let traffic = "";
let failuresToCome = 0;
const log = openLog("trace", { write: (line) => (logged += line) });

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return server.address().port;
}

const serverPort = await listening(
  // Were it to close an idle connection just as a slow client reuses it, the request would be in the traffic twice.
  createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const { method, headers } = request;
    const body = method === "POST" ? await buffer(request) : undefined;
    if (failuresToCome-- > 0) return void response.writeHead(503, { "retry-after": "0" }).end();
    const answer = await handleRestRequest(new Request(`http://localhost${request.url}`, { method, headers, body }), {
      ...platform,
      log,
    });
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  }),
);
const proxyPort = await listening(
  createSocketServer((client) => {
    const upstream = connect(serverPort, "127.0.0.1");
    for (const socket of [client, upstream]) socket.on("data", (bytes) => (traffic += bytes)).on("error", () => {});
    client.pipe(upstream).pipe(client);
  }),
);
const address = `http://127.0.0.1:${proxyPort}`;

const folder = mkdtempSync(join(tmpdir(), "surgeplan-push-"));
afterAll(() => rmSync(folder, { recursive: true }));
const feed = join(folder, "feed");
const mapping = join(folder, "mapping.json");
const IDENTIFIERS = /SECRET/;
const who = (number: number) => ({ visit: `SECRETV${number}`, patient: `SECRETP${number}`, name: "SECRETNAME^Jo" });
const now = new Date(Date.now() + 3_600_000).toISOString().replace(/\D/g, "").slice(0, 12);
const messages = [
  adt("A01", "202001100900", { ...who(1), ward: "ICU" }),
  adt("A01", "202001110900", { ...who(2), ward: "ICU" }),
  adt("A03", "202001120900", who(1)),
];
mkdirSync(feed);
for (const [at, message] of messages.entries()) writeFileSync(join(feed, `${at}.hl7`), message);

const push = (flags: string[], key = secret) =>
  surgeplan(["push", feed, "--mapping", mapping, "--server", address, ...flags], { SURGEPLAN_KEY: key });
const versions = async () => (await asOwner("SELECT 1 FROM data_version")).length;
const stored = () =>
  asOwner(
    `SELECT DISTINCT ON (date) hospital || ' ' || admissions || '/' || census AS day FROM daily_count
     WHERE patient_group_id = $1 ORDER BY date, version DESC`,
    [icu.id],
  ).then((rows) => rows.map(({ day }) => day));

async function wholeDatabase() {
  const tables = await asOwner(
    "SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname !~ '^(pg_|information_)'",
  );
  const everyRow = tables.map(({ name }) => `SELECT t::text AS row FROM ${name} t`).join(" UNION ALL ");
  const text = (await asOwner(everyRow)).map(({ row }) => row).join("\n");
  return text.replace(/\\+x([\da-f]+)/g, (_, hex) => Buffer.from(hex, "hex").toString());
}

test("the counts arrive as the dry run showed them, no identifier does, and pushing again changes nothing", async () => {
  const flags = ["--wards", "ICU=ICU", "--wards", "Acute=*", "--code", "North=N1", "--time-zone", "UTC"];
  const read = await surgeplan(["read", feed, ...flags, "--group", "ICU", "--save-mapping", mapping]);
  expect(read.stdout).toContain("2020-01-11,N1,1,2\n");
  const dry = await push(["--dry-run"]);
  expect([dry.status, traffic]).toEqual([0, ""]);

  failuresToCome = 2;
  const first = await push([]);
  expect([first.status, await stored()]).toEqual([0, ["N1 1/1", "N1 1/2", "N1 0/1"]]);
  expect(traffic.match(/\{"counts":.*?\]\}/g)).toEqual(dry.stdout.trim().split("\n"));

  const before = await versions();
  const again = await push([]);
  expect([again.status, await versions()]).toEqual([0, before]);
  expect(again.stdout).toContain("ICU: 3 rows for 1 hospital, 10 Jan to 12 Jan 2020: nothing changed");

  const database = await wholeDatabase();
  expect(database).toContain("N1");
  expect(JSON.stringify([traffic, database, logged, read, dry, first, again])).not.toMatch(IDENTIFIERS);
});

test("a late cancellation corrects past days, and a day that is not over is held back", async () => {
  writeFileSync(join(feed, "late.hl7"), adt("A11", "202001130900", who(2)));
  expect([(await push([])).status, await stored()]).toEqual([0, ["N1 1/1", "N1 0/1", "N1 0/0"]]);
  writeFileSync(join(feed, "today.hl7"), adt("A01", now, { ...who(3), ward: "ICU" }));
  const { stdout } = await push(["--dry-run", "--group", "ICU", "--last-days", "2"]);
  expect(JSON.parse(stdout).counts.map(({ admissions }) => admissions)).toEqual([0, 0]);
});

test("the exit code says what went wrong", async () => {
  expect(await push([], "wrong")).toMatchObject({ status: 3, stderr: expect.stringContaining("refused with 401") });
  expect(await push(["--wards", "Burns=ICU"])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('no patient group "Burns"'),
  });
  failuresToCome = 2;
  expect(await push(["--retries", "1"])).toMatchObject({ status: 4, stderr: expect.stringContaining("answered 503") });
  writeFileSync(join(feed, "cut.hl7"), `\x0B${messages[0]}`);
  expect(await push([])).toMatchObject({ status: 2, stderr: expect.stringContaining("cut short") });
});

test.each([
  ["HL7", messages.join("")],
  ["HL7 in UTF-16", Buffer.from(`\uFEFF${messages.join("")}`, "utf16le")],
  ["HL7 in a table", `id,message\n1,"${messages[0]}"`],
  ["FHIR", ndjson([encounter("SECRET", "10 09:00")])],
  ["FHIR in gzip", gzipSync(ndjson([encounter("SECRET", "10 09:00")]))],
  ["FHIR in XML", '<Encounter xmlns="http://hl7.org/fhir"><id value="SECRET"/></Encounter>'],
])("the server refuses %s before it stores it, and points to push", async (_, body) => {
  const url = `${address}/api/v1/patient-groups/${icu.id}/imports?name=feed`;
  const response = await fetch(url, { method: "POST", body, headers: { authorization: `Bearer ${secret}` } });
  const answer = await response.text();
  expect([response.status, answer]).toEqual([400, expect.stringContaining("surgeplan push")]);
  expect(await asOwner("SELECT 1 FROM import_draft")).toEqual([]);
  expect(answer + logged + (await wholeDatabase())).not.toMatch(IDENTIFIERS);
});
