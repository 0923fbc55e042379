import { existsSync } from "node:fs";
import { migrate } from "@surgeplan/db/migrate";
import { createHealthSystem } from "@surgeplan/services/health-systems";
import { setProvider } from "@surgeplan/services/single-sign-on";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { examine } from "../../apps/cli/src/doctor/examine.ts";
import { openMailServer } from "../../apps/worker/src/post-mail.ts";
import { OPERATOR } from "../../packages/services/src/index.ts";
import { queueMail, sendNextMail } from "../../packages/services/src/mail/outbox.ts";
import { startMailServer } from "../../packages/services/test/mail-server.ts";
import { ENTRA, startVendor } from "../../packages/services/test/vendor-mocks.ts";
import { surgeplan } from "../install/command.ts";
import { makeCertificates } from "./parts/certificates.ts";
import { installationOn } from "./parts/installation.ts";
import { freePort, Machine } from "./parts/machine.ts";
import { changed, NEWEST, sql, startPostgres } from "./parts/postgres.ts";

const machine = new Machine();
afterAll(() => machine.close());
const { ca, cert, key } = await makeCertificates(machine);
const postgres = await startPostgres(machine, NEWEST, { ssl: "on", ssl_cert_file: cert, ssl_key_file: key });
const { appUrl, ownerUrl } = await postgres.newDatabase("ward");
await migrate({ appUrl, ownerUrl });
const entra = await startVendor(ENTRA);
const smtp = await startMailServer({ acceptsToken: (_, token) => entra.issued.includes(token) });
machine.defer(smtp.stop);
const [signOn, mailer] = [entra.register(), entra.register()];
const { env, platform: openPlatform } = installationOn(machine, {
  DATABASE_URL: `${appUrl}?sslmode=verify-full&sslrootcert=${ca}`,
  DATABASE_OWNER_URL: ownerUrl,
  SMTP_URL: `${smtp.url.replace("//", "//plans%40example.test@")}?requireTLS=false`,
  SMTP_OAUTH_TOKEN_URL: `${entra.issuer}/token`,
  SMTP_OAUTH_CLIENT_ID: mailer.clientId,
  SMTP_OAUTH_CLIENT_SECRET: mailer.clientSecret,
  SURGEPLAN_MAIL_FROM: "plans@example.test",
  SURGEPLAN_TRUSTED_PROVIDERS: entra.issuer,
});
const platform = await openPlatform();
const healthSystem = await createHealthSystem(platform, { slug: "ward", name: "Ward", timeZone: "UTC" });
const owner = { platform, healthSystem, agent: { ...OPERATOR, type: "person" }, roles: ["owner"] };
await setProvider(owner, signOn);

async function said(level, settings = {}) {
  const results = await Array.fromAsync(examine({ ...env, ...settings }));
  const lines = results
    .filter((result) => result.level === level)
    .map(({ area, says, mend }) => `${area}: ${says} ${mend}`);
  for (const secret of [
    new URL(appUrl).password,
    new URL(ownerUrl).password,
    mailer.clientSecret,
    signOn.clientSecret,
    "a-wrong-secret",
  ]) {
    expect(JSON.stringify(results)).not.toContain(secret);
  }
  return lines;
}

const nobody = await freePort();
const unmigrated = await postgres.newDatabase("unmigrated");
await postgres.newDatabase("latin", { database: "ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0" });
const bound = await postgres.newDatabase("bound", { owner: "CREATEROLE" });
await migrate(bound);
const alone = (url) => ({ DATABASE_URL: url, DATABASE_OWNER_URL: "" });
const withMailPassword = {
  SMTP_URL: changed(smtp.url, { username: "plans", password: "a-wrong-secret" }),
  SMTP_OAUTH_TOKEN_URL: "",
  SMTP_OAUTH_CLIENT_ID: "",
  SMTP_OAUTH_CLIENT_SECRET: "",
};

test("a sound installation exits with 0, and one with a fault with 1", async () => {
  const sound = await surgeplan(["doctor"], env);
  expect(sound).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/over TLS.*0 faults/s) });
  const broken = await surgeplan(["doctor", "--json"], { ...env, PORT: "many" });
  expect(broken.status).toBe(1);
  expect(JSON.parse(broken.stdout)).toMatchObject({ ok: false, findings: [{ area: "settings", level: "fault" }] });
  expect(smtp.received).toEqual([]);
});

test.each([
  ["no server", alone(changed(appUrl, { port: nobody })), /database: .*ECONNREFUSED.*that it is running/],
  ["a wrong password", alone(changed(appUrl, { password: "a-wrong-secret" })), /Check the name and password/],
  ["an unknown authority", alone(`${appUrl}?sslmode=verify-full`), /NODE_EXTRA_CA_CERTS/],
  ["a standby", alone(`${appUrl}?options=-cdefault_transaction_read_only%3Don`), /read-only/],
  ["the owner as the app", alone(ownerUrl), /owns tables or can bypass row security/],
  ["a closed database", alone(changed(appUrl, { pathname: "bound" })), /lets its login in/],
  ["no migration", alone(changed(appUrl, { pathname: "unmigrated" })), /not migrated/],
  ["another encoding", alone(changed(appUrl, { pathname: "latin" })), /encoding is LATIN1/],
  ["two databases", { DATABASE_OWNER_URL: unmigrated.ownerUrl }, /role: .*leads to unmigrated/],
  ["no Redis", { REDIS_URL: `redis://127.0.0.1:${nobody}` }, /queue: Cannot use REDIS_URL.*ECONNREFUSED/],
  ["a wrong secret for mail", { SMTP_OAUTH_CLIENT_SECRET: "a-wrong-secret" }, /mail: .*invalid_client/],
  ["a client that is not known", { SMTP_OAUTH_CLIENT_ID: "another" }, /unauthorized_client.*Check the client ID/],
  ["a password for mail", withMailPassword, /mail: .*no longer takes passwords/],
  ["half of OAuth 2", { SMTP_OAUTH_CLIENT_SECRET: "" }, /needs SMTP_OAUTH_CLIENT_SECRET/],
  ["a provider that is not allowed", { SURGEPLAN_TRUSTED_PROVIDERS: "" }, /sign-on: ward: .*https/],
])("it names %s as a fault", async (_, settings, words) => {
  expect(await said("fault", settings)).toContainEqual(expect.stringMatching(words));
});

test.each([
  ["a misspelt setting", { SURGEPLAN_SOLVER_THREAD: "4" }, /SURGEPLAN_SOLVER_THREAD is not a setting/],
  ["a proxy that is not used", { HTTPS_PROXY: `http://127.0.0.1:${nobody}` }, /Set SURGEPLAN_PROXY_URL/],
  ["no shared secret", { AUTH_SECRET: "" }, /several web servers/],
  ["an owner who cannot back up", { DATABASE_URL: bound.appUrl, DATABASE_OWNER_URL: bound.ownerUrl }, /BYPASSRLS/],
  ["no worker", {}, /No worker is running/],
])("it warns of %s", async (_, settings, words) => {
  expect(await said("warning", settings)).toContainEqual(expect.stringMatching(words));
});

test("it makes no key file and no installation", async () => {
  const folder = machine.path("never made");
  expect(await said("fault", { SURGEPLAN_DATA_DIR: folder })).toEqual([expect.stringContaining("no key file")]);
  expect(await said("fault", { ...alone(""), SURGEPLAN_DATA_DIR: folder })).toEqual([
    expect.stringContaining("no installation"),
  ]);
  expect(existsSync(folder)).toBe(false);
});

test("it names a clock that is out", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  expect(await said("fault")).toEqual([expect.stringMatching(/^clock: .* \d+ s ahead of/)]);
});

test("it names a limit on connections", async () => {
  const limit = (most) => sql(postgres.superuserUrl(), `ALTER ROLE bound_login CONNECTION LIMIT ${most}`);
  await limit(0);
  onTestFinished(() => limit(-1));
  expect(await said("fault", alone(bound.appUrl))).toEqual([expect.stringContaining("Raise the limit")]);
});

test("it names mail that was refused", async () => {
  const mail = { to: "unknown@example.test", subject: "Hello", text: "" };
  await platform.db.shared((tx) => queueMail({ tx, platform }, mail));
  await sendNextMail(platform, openMailServer(platform, env.SMTP_URL).send);
  expect(await said("warning")).toContainEqual(expect.stringMatching(/^mail: 1 message refused.*no such mailbox/));
});

test("it names a provider's secret that has lapsed", async () => {
  const renewed = entra.register(signOn.clientId);
  onTestFinished(() => setProvider(owner, renewed));
  expect(await said("fault")).toEqual([expect.stringMatching(/^sign-on: ward: .*invalid_client.*Secrets expire/)]);
});
