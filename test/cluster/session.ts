import type { Platform } from "@surgeplan/services";
import { signInTicket, signInWithPassword } from "@surgeplan/services/identity";
import { PASSWORD } from "./health-system.ts";

function cookiesOf({ headers }: Response): string {
  return headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

/** One person's requests to one web process, as their browser would send them. */
export class Session {
  readonly url: string;
  readonly slug: string;
  readonly cookie: string;

  /** The sign-in form needs a browser, so this does what its action does. */
  static async signIn(platform: Platform, url: string, slug: string, role: string): Promise<Session> {
    const signInId = await signInWithPassword(platform, { email: `${role}@${slug}.test`, password: PASSWORD });
    if (!signInId) throw new Error(`${slug} has no ${role}`);
    const csrf = await fetch(`${url}/api/auth/csrf`);
    const answer = await fetch(`${url}/api/auth/callback/credentials`, {
      method: "POST",
      redirect: "manual",
      headers: { cookie: cookiesOf(csrf) },
      body: new URLSearchParams({ ...Object(await csrf.json()), ticket: signInTicket.issue(platform, signInId) }),
    });
    return new Session(url, slug, cookiesOf(answer));
  }

  private constructor(url: string, slug: string, cookie: string) {
    this.url = url;
    this.slug = slug;
    this.cookie = cookie;
  }

  /** The same person, sent to another web process. */
  at(url: string): Session {
    return new Session(url, this.slug, this.cookie);
  }

  fetch(path: string, init: Omit<RequestInit, "headers"> & { headers?: object } = {}): Promise<Response> {
    return fetch(this.url + path, { redirect: "manual", ...init, headers: { cookie: this.cookie, ...init.headers } });
  }

  query<Result>(procedure: string, input?: object): Promise<Result> {
    const search = input ? `?${new URLSearchParams({ input: JSON.stringify(input) })}` : "";
    return resultOf(this.fetch(`/api/trpc/${this.slug}/${procedure}${search}`));
  }

  mutate<Result>(procedure: string, input: object): Promise<Result> {
    const sent =
      input instanceof FormData
        ? { body: input }
        : { body: JSON.stringify(input), headers: { "content-type": "application/json" } };
    return resultOf(this.fetch(`/api/trpc/${this.slug}/${procedure}`, { method: "POST", ...sent }));
  }
}

async function resultOf<Result>(answer: Promise<Response>): Promise<Result> {
  const response = await answer;
  const text = await response.text();
  if (!response.ok) throw new Error(`${response.status}: ${text}`);
  return JSON.parse(text).result.data;
}
