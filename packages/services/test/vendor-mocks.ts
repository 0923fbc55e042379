// Mocks on loopback of how Google and Entra ID differ from the plain protocol. They are not the vendors' own servers.
import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const hash = (value) => createHash("sha256").update(value).digest("base64url");

function idToken(claims) {
  const signed = `${encode({ alg: "RS256", kid: "1" })}.${encode(claims)}`;
  return `${signed}.${sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
}

export const GOOGLE = {
  clientId: () => `1234-${randomUUID()}.apps.googleusercontent.com`,
  // It does not undo the escaping that the standard asks of Basic credentials.
  readBasic: (part) => part,
  prompts: ["none", "consent", "select_account"],
  unknownClient: [401, { error: "invalid_client" }],
  // It names itself in the query that a person brings back, as in RFC 9207.
  namesIssuer: true,
  claims: ({ login, now }) => ({ sub: hash(login), exp: now + 3600 }),
};

export const ENTRA = {
  clientId: randomUUID,
  readBasic: decodeURIComponent,
  everyDirectory: ["common", "organizations"],
  prompts: ["none", "consent", "select_account", "login"],
  unknownClient: [400, { error: "unauthorized_client", error_description: "No such application in this directory." }],
  claims: ({ login, clientId, scope, maxAge, now }) => ({
    sub: hash(`${clientId} ${login}`),
    exp: now + Number(maxAge ?? 3600),
    auth_time: maxAge === null ? undefined : now,
    tid: "a-tenant",
    oid: scope.split(" ").includes("profile") ? hash(login) : undefined,
  }),
};

/** `signIn` does what a person would at the provider, `secondsAgo`, and returns the query that they bring back. */
export async function startVendor(vendor) {
  const server = createServer().listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const clients = new Map();
  const codes = new Map();
  const mock = { issued: [], grants: [], omittedClaims: [] };

  function credentialsOf({ headers }, form) {
    const basic = headers.authorization && atob(headers.authorization.slice("Basic ".length)).split(":");
    return basic ? basic.map(vendor.readBasic) : [form.get("client_id"), form.get("client_secret")];
  }

  function grant(request, form) {
    const [clientId, secret] = credentialsOf(request, form);
    if (!clients.has(clientId)) return vendor.unknownClient;
    if (clients.get(clientId) !== secret)
      return [401, { error: "invalid_client", error_description: "The client secret is not valid." }];
    const token = { access_token: randomUUID(), token_type: "Bearer", expires_in: 3599 };
    mock.issued.push(token.access_token);
    mock.grants.push(Object.fromEntries(form));
    if (form.get("grant_type") === "client_credentials") return [200, token];
    if (form.get("grant_type") === "refresh_token") return [200, { ...token, id_token: idToken({ iss: "another" }) }];
    const { asked, login, now } = codes.get(form.get("code")) ?? {};
    codes.delete(form.get("code"));
    if (asked?.get("code_challenge") !== hash(form.get("code_verifier"))) return [400, { error: "invalid_grant" }];
    const claims = vendor.claims({ login, clientId, now, scope: asked.get("scope"), maxAge: asked.get("max_age") });
    for (const name of mock.omittedClaims) delete claims[name];
    const common = { iss: issuer, aud: clientId, iat: now, nonce: asked.get("nonce"), name: login };
    return [200, { ...token, id_token: idToken({ ...common, ...claims }) }];
  }

  const documents = {
    "/keys": { keys: [{ ...publicKey.export({ format: "jwk" }), kid: "1" }] },
    "/.well-known/openid-configuration": {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
      token_endpoint_auth_methods_supported: ["client_secret_post", "client_secret_basic"],
      authorization_response_iss_parameter_supported: vendor.namesIssuer,
    },
  };
  for (const tenant of vendor.everyDirectory ?? []) {
    const path = "/.well-known/openid-configuration";
    documents[`/${tenant}/v2.0${path}`] = { ...documents[path], issuer: `${issuer}/{tenantid}/v2.0` };
  }
  server.on("request", async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const [status, body] = request.url === "/token" ? grant(request, form) : [200, documents[request.url]];
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });

  return Object.assign(mock, {
    issuer,
    register(clientId = vendor.clientId()) {
      clients.set(clientId, `a-secret_${randomUUID()}`);
      return { issuer, clientId, clientSecret: clients.get(clientId) };
    },
    signIn(address, login, secondsAgo = 0) {
      const asked = new URL(address).searchParams;
      const rest = new URLSearchParams({ state: asked.get("state"), ...(vendor.namesIssuer && { iss: issuer }) });
      if (asked.has("prompt") && !vendor.prompts.includes(asked.get("prompt"))) {
        return `?error=invalid_request&${rest}`;
      }
      const code = randomUUID();
      codes.set(code, { asked, login, now: Math.floor(Date.now() / 1000) - secondsAgo });
      return `?code=${code}&${rest}`;
    },
  });
}
