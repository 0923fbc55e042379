import { pino } from "pino";
import { expect, test } from "vitest";
import { openMailServer } from "../../../apps/worker/src/post-mail.ts";
import { actAs, findSignedInPerson } from "../src/identity/index.ts";
import { readSettings } from "../src/index.ts";
import { decidePlan, getProposal, submitPlan } from "../src/proposals/index.ts";
import { leaveForProvider, returnFromProvider, setProvider } from "../src/single-sign-on/index.ts";
import { install, later, newGroupWithData, newHealthSystem, PASSWORD, signedIn, solvedPlan } from "./installation.ts";
import { startMailServer } from "./mail-server.ts";
import { ENTRA, GOOGLE, startVendor } from "./vendor-mocks.ts";

const { platform } = await install({ realTime: true });
const logged = [];
platform.log = pino({ level: "debug" }, { write: (line) => logged.push(line) });
const SIGN_IN = { to: "sign-in" };

async function systemOn(vendor) {
  const system = await newHealthSystem(platform);
  const { slug } = system.healthSystem;
  const mock = await startVendor(vendor);
  platform.settings.SURGEPLAN_TRUSTED_PROVIDERS.push(mock.issuer);
  const client = mock.register();
  await setProvider(system.owner, client);

  /** The administrator signs in at the provider at once, and takes `slowSeconds` to come back. */
  async function trip(purpose, slowSeconds = 0) {
    const { address, voucher } = await leaveForProvider(later(platform, -slowSeconds / 60), {
      slug,
      purpose,
      next: "/",
    });
    const query = mock.signIn(address, "chief", slowSeconds);
    const { signInId } = await returnFromProvider(platform, { slug, voucher, query });
    return signInId && findSignedInPerson(platform, signInId);
  }
  const link = async () =>
    trip({ to: "link", person: await signedIn(platform, system.administrator.person), password: PASSWORD });
  async function submitted() {
    const runId = await solvedPlan(system.planner, await newGroupWithData(system.planner));
    await submitPlan(system.planner, { runId });
    return runId;
  }
  return { ...system, slug, mock, client, trip, link, submitted };
}

test("Google signs people in, and they sign with their password because it cannot check afresh", async () => {
  const { slug, planner, trip, link, submitted } = await systemOn(GOOGLE);
  await link();
  const person = await trip(SIGN_IN);
  await expect(trip({ to: "confirm", person })).rejects.toThrow("Sign with your Surgeplan password");
  const actor = await actAs(platform, person, slug);
  const approval = { runId: await submitted(), decision: "approved" };
  await expect(decidePlan(actor, approval)).rejects.toThrow("Sign in again");
  await expect(decidePlan(actor, { ...approval, password: "a guess" })).rejects.toThrow("password is wrong");
  await decidePlan(actor, { ...approval, password: PASSWORD });
  expect((await getProposal(planner, approval)).signatures).toMatchObject([{ method: "password" }]);
});

test("any provider that lists Basic credentials and then refuses them is sent the secret in the body", async () => {
  const { administrator, trip, link } = await systemOn({ ...GOOGLE, clientId: () => "a-client", prompts: ["login"] });
  await link();
  expect(await trip(SIGN_IN)).toMatchObject({ id: administrator.person.id });
});

test("Entra ID confirms a signature although the way back takes two minutes", async () => {
  const { slug, planner, trip, link, submitted } = await systemOn(ENTRA);
  await link();
  const person = await trip(SIGN_IN);
  const approval = { runId: await submitted(), decision: "approved" };
  await trip({ to: "confirm", person }, 120);
  await decidePlan(await actAs(platform, person, slug), approval);
  expect((await getProposal(planner, approval)).signatures).toMatchObject([{ method: "single-sign-on" }]);
});

test("a link that was made by `sub` outlasts a new client ID at Entra ID, after one sign-in", async () => {
  const { owner, administrator, mock, trip, link } = await systemOn(ENTRA);
  mock.omittedClaims = ["oid"];
  await link();
  mock.omittedClaims = [];
  await trip(SIGN_IN);
  await setProvider(owner, mock.register());
  expect(await trip(SIGN_IN)).toMatchObject({ id: administrator.person.id });
});

test("a wrong client secret is not saved, and one that lapses is named to the person and in the log", async () => {
  const { owner, mock, client, trip, link } = await systemOn(ENTRA);
  await expect(setProvider(owner, { ...client, clientSecret: "mistyped" })).rejects.toThrow("client ID and secret");
  await link();
  mock.register(client.clientId);
  logged.length = 0;
  await expect(trip(SIGN_IN)).rejects.toThrow("client ID and secret");
  expect(logged.join()).toContain("invalid_client: The client secret is not valid.");
  expect(logged.join()).not.toContain(client.clientSecret);
});

test("a client ID that Entra ID does not know is not saved", async () => {
  const { owner, client } = await systemOn(ENTRA);
  await expect(setProvider(owner, { ...client, clientId: ENTRA.clientId() })).rejects.toThrow("client ID and secret");
});

test("an issuer that stands for every Entra ID directory is not saved, and the owner is told what to put", async () => {
  const { owner, client } = await systemOn(ENTRA);
  for (const path of ["common/v2.0", "organizations/v2.0", "common/v2.0/.well-known/openid-configuration"]) {
    const saving = setProvider(owner, { ...client, issuer: `${client.issuer}/${path}` });
    await expect(saving, path).rejects.toThrow("Put your own directory (tenant) ID");
  }
});

async function mailThrough(vendor, more = {}) {
  const mock = await startVendor(vendor);
  const { clientId, clientSecret } = mock.register();
  const smtp = await startMailServer({
    acceptsToken: (user, token) => user === "plans@example.test" && mock.issued.includes(token),
  });
  const settings = readSettings({
    SMTP_URL: `${smtp.url.replace("//", "//plans%40example.test@")}?requireTLS=false`,
    SMTP_OAUTH_TOKEN_URL: `${mock.issuer}/token`,
    SMTP_OAUTH_CLIENT_ID: clientId,
    SMTP_OAUTH_CLIENT_SECRET: clientSecret,
    SURGEPLAN_TRUSTED_PROVIDERS: mock.issuer,
    ...more,
  });
  const open = (url = settings.SMTP_URL) => openMailServer({ settings, now: () => new Date() }, url);
  return { mock, smtp, open, url: settings.SMTP_URL };
}

const MAIL = { to: "someone@example.test", subject: "Hello", text: "" };

test("mail signs in as an application, keeps its token, and gets another when that is refused", async () => {
  const scope = "https://mail.test/.default";
  const { mock, smtp, open } = await mailThrough(ENTRA, { SMTP_OAUTH_SCOPE: scope });
  const { send } = open();
  await send(MAIL);
  await send(MAIL);
  expect(mock.grants).toMatchObject([{ grant_type: "client_credentials", scope }]);
  mock.issued.length = 0;
  await expect(send(MAIL)).rejects.toThrow();
  await send(MAIL);
  expect(smtp.received).toHaveLength(3);
});

test("mail signs in with a refresh token, and gives no token to a server without TLS unless told to", async () => {
  const { mock, smtp, open, url } = await mailThrough(GOOGLE, { SMTP_OAUTH_REFRESH_TOKEN: "kept" });
  await open().send(MAIL);
  expect(mock.grants).toMatchObject([{ grant_type: "refresh_token", refresh_token: "kept" }]);
  await expect(open(url.split("?")[0]).send(MAIL)).rejects.toThrow("STARTTLS");
  expect(smtp.received).toHaveLength(1);
});

test("a wrong secret for mail is named by the token server's own words", async () => {
  const { open } = await mailThrough(ENTRA, { SMTP_OAUTH_CLIENT_SECRET: "mistyped" });
  await expect(open().verify()).rejects.toThrow("SMTP_OAUTH_TOKEN_URL: invalid_client");
});
