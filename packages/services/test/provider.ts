import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

// The provider's own development pages load fonts from another host.
const SIGN_IN_PAGE = `<!doctype html><html lang="en"><title>Test provider</title>
  <form method="post"><label>Staff name <input name="login"></label><button>Continue</button></form>`;

/** A real OpenID Connect provider on loopback. Any name signs in, and gives itself as the email too. */
export async function startProvider(redirectUris, { ignoresFreshness = false } = {}) {
  const server = createServer().listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  const settings = {
    issuer: `http://127.0.0.1:${server.address().port}`,
    clientId: "surgeplan",
    clientSecret: randomUUID(),
  };
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const provider = new Provider(settings.issuer, {
    clients: [{ client_id: settings.clientId, client_secret: settings.clientSecret, redirect_uris: redirectUris }],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomUUID()] },
    claims: { openid: ["sub", "email", "email_verified"], profile: ["name"] },
    conformIdTokenClaims: false,
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, name: sub, email: sub, email_verified: true }) }),
  });

  async function interact(request, response) {
    if (request.method === "GET") return response.setHeader("content-type", "text/html").end(SIGN_IN_PAGE);
    const accountId = new URLSearchParams(await text(request)).get("login");
    const grant = new provider.Grant({ accountId, clientId: settings.clientId });
    grant.addOIDCScope("openid profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const answer = provider.callback();
  server.on("request", (request, response) => {
    if (ignoresFreshness) request.url = request.url.replace(/&(prompt|max_age)=\w+/g, "");
    return request.url.startsWith("/interaction/") ? interact(request, response) : answer(request, response);
  });
  return { settings, stop: () => server.close().closeAllConnections() };
}

/** Does what a browser would between leaving for the provider and coming back. Returns the query that it brings. */
export async function signInAtProvider(address, login) {
  const cookies = new Map();
  let url = new URL(address);
  const { origin } = url;
  while (url.origin === origin) {
    const response = await fetch(url, {
      redirect: "manual",
      headers: { cookie: [...cookies.values()].join("; ") },
      ...(url.pathname.startsWith("/interaction/") && { method: "POST", body: new URLSearchParams({ login }) }),
    });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const next = response.headers.get("location");
    if (!next) throw new Error(`The provider answered ${response.status}: ${await response.text()}`);
    url = new URL(next, url);
  }
  return url.search;
}
